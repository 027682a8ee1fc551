package org.cblang.internal.parse.csharp;

/** Names the C# constructs that start with a keyword which no dialect uses. */
final class Omissions {
  private Omissions() {}

  /** Returns the end of "Cb has no ..." for such a keyword. */
  static String describe(String keyword) {
    return switch (keyword) {
      case "byte", "uint", "ulong", "ushort" -> "unsigned types such as '" + keyword + "'";
      case "sbyte", "short" -> "'" + keyword + "' type; use 'int'";
      case "decimal" -> "'decimal' type";
      case "checked", "unchecked" -> "'" + keyword + "' contexts";
      case "delegate" -> "lambdas or delegates";
      case "enum" -> "enum declarations; use constants";
      case "event" -> "events";
      case "explicit", "implicit", "operator" -> "user-defined operators";
      case "fixed", "stackalloc", "unsafe" -> "unsafe code";
      case "goto", "lock" -> "'" + keyword + "' statement";
      case "namespace" -> "namespaces; declare classes at the top level";
      case "out", "ref" -> "'ref' or 'out' parameters; return the value";
      case "params" -> "'params' parameters; pass an array";
      case "sizeof", "typeof" -> "'" + keyword + "' operator";
      case "struct" -> "structs; use a class";
      default -> "'" + keyword + "' modifier";
    };
  }
}
