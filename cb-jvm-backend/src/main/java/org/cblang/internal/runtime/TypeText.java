package org.cblang.internal.runtime;

import org.cblang.internal.exception.Details;

/** Names a type as a script's author writes it: {@code List<int>}, not {@code List`1[Int32]}. */
public final class TypeText {
  private static final int MAX_CHARS = 100;

  /** Each keyword after .NET's name and those of its Java forms. */
  private static final String KEYWORDS =
      " Boolean Z =bool Char Character C =char SByte java.lang.Byte =sbyte Byte B =byte"
          + " Int16 Short S =short UInt16 =ushort Int32 Integer I =int UInt32 =uint"
          + " Int64 Long J =long UInt64 =ulong Single Float F =float Double D =double"
          + " Decimal =decimal String =string Object =object ";

  private TypeText() {}

  static String failedCast(String from, String to) {
    String subject = withArticle(from);
    return "A" + subject.substring(1) + " cannot be cast to '" + to + "'";
  }

  public static String withArticle(String type) {
    return ("AEIOaeio".indexOf(type.charAt(0)) >= 0 ? "an '" : "a '") + type + "'";
  }

  public static String of(RuntimeType type) {
    StringBuilder text = new StringBuilder();
    write(type, text, 0);
    return Details.brief(text.toString());
  }

  private static void write(RuntimeType type, StringBuilder text, int depth) {
    if (text.length() + depth > MAX_CHARS) {
      text.append("...");
    } else if (type.rank() > 0 || type.isNullable()) {
      write(type.element(), text, depth + 1);
      text.append(type.isNullable() ? "?" : "[" + ",".repeat(type.rank() - 1) + "]");
    } else {
      String name = type.definitionName();
      int arity = name.indexOf('`');
      String simple = lastPart(arity < 0 ? name : name.substring(0, arity));
      text.append(name.startsWith("System.") ? keywordOr(simple) : simple);
      for (int i = 0; i < type.argumentCount(); i++) {
        write(type.argument(i), text.append(i == 0 ? "<" : ", "), depth + 1);
      }
      text.append(type.argumentCount() > 0 ? ">" : "");
    }
  }

  /** Takes a Java class's name, which is all that the JVM's messages have. */
  static String ofClass(String javaName) {
    if (javaName.startsWith("[")) {
      String element = javaName.substring(1);
      return (element.startsWith("L")
              ? ofClass(element.substring(1, element.length() - 1))
              : element.startsWith("[") ? ofClass(element) : keywordOr(element))
          + "[]";
    }
    if (javaName.startsWith(ScriptObject.PACKAGE)) {
      String name = lastPart(ScriptObject.scriptName(javaName));
      return name.isEmpty() ? "object" : Details.brief(name);
    }
    String simple = lastPart(javaName);
    if (Faults.isSupport(javaName)) {
      return keywordOr(simple.startsWith("Cb") ? simple.substring("Cb".length()) : simple);
    }
    return javaName.startsWith("java.lang.")
        ? keywordOr(simple.equals("Byte") ? javaName : simple)
        : simple;
  }

  private static String lastPart(String name) {
    String dotted = name.replace('+', '.').replace('$', '.');
    return dotted.substring(dotted.lastIndexOf('.') + 1);
  }

  /** Returns the keyword for a type of {@code System}, or else its name. */
  public static String keywordOr(String name) {
    int at = KEYWORDS.indexOf(" " + name + " ");
    int keyword = KEYWORDS.indexOf('=', at) + 1;
    return at < 0 ? name : KEYWORDS.substring(keyword, KEYWORDS.indexOf(' ', keyword));
  }
}
