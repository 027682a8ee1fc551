package org.cblang.internal.parse.csharp.lexer;

import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.OutOfStep;
import org.cblang.internal.parse.ParseContext;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.Vocabulary;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;
import org.jspecify.annotations.Nullable;

/** C#'s reserved words, and what to say of those that a dialect has no use for. */
public final class Keywords {
  static final Vocabulary VOCABULARY =
      new Vocabulary(
              "abstract as base bool break byte case catch char checked class const continue decimal"
                  + " default delegate do double else enum event explicit false finally float for"
                  + " foreach goto if implicit in int interface internal is long namespace new null"
                  + " object operator out override params private protected public readonly ref"
                  + " return sbyte sealed short sizeof static string struct switch this throw true"
                  + " try typeof uint ulong unchecked ushort using virtual void volatile while"
                  + " ( ) [ ] { } . , ; : ? ?? => + - * / % & | ^ ~ ! && || ++ -- == != < <= > >= <<"
                  + " = += -= *= /= %= &= |= ^= <<=")
          .with(Token.OMITTED_KEYWORD, "extern", "fixed", "lock", "stackalloc", "unsafe");

  private Keywords() {}

  private static @Nullable Feature featureOf(String word) {
    return word.equals("partial") ? Feature.GENERAL_MEMBERS : VOCABULARY.classify(word).feature;
  }

  /** Reports the keyword at the cursor as one that the dialect lacks, and returns what to throw. */
  public static OutOfStep refuse(Cursor in) {
    return in.omitted(describe(in.word(), in.context), featureOf(in.word()));
  }

  /** Reports the same where the parser can carry on. */
  public static void report(Cursor in) {
    ParseContext context = in.context;
    context.reportWithHint(
        SyntaxProblem.OMITTED,
        in.span(),
        context.supersetHint(featureOf(in.word())),
        context.language.name(),
        describe(in.word(), context));
  }

  /** Returns the end of "Cb has no ...". */
  private static String describe(String keyword, ParseContext context) {
    return switch (keyword) {
      case "byte", "uint", "ulong", "ushort" -> "unsigned types such as '" + keyword + "'";
      case "sbyte", "short" -> "'" + keyword + "' type; use 'int'";
      case "decimal" -> "'decimal' type";
      case "checked", "unchecked" -> "'" + keyword + "' contexts";
      case "delegate" -> "lambdas or delegates";
      case "enum" -> "enum declarations; use constants";
      case "event" -> "events";
      case "explicit", "implicit", "operator" -> "user-defined operators";
      case "fixed", "stackalloc", "unsafe" ->
          context.isModern ? "unsafe code ('" + keyword + "')" : "unsafe code";
      case "goto", "lock" -> "'" + keyword + "' statement";
      case "namespace" -> "namespaces; declare classes at the top level";
      case "out", "ref" ->
          context.has(Feature.GENERAL_PARAMETERS)
              ? "'ref' locals, returns or structs"
              : "'ref' or 'out' parameters; return the value";
      case "params" -> "'params' parameters; pass an array";
      case "sizeof", "typeof" -> "'" + keyword + "' operator";
      case "struct" -> "structs; use a class";
      default -> "'" + keyword + "' modifier";
    };
  }
}
