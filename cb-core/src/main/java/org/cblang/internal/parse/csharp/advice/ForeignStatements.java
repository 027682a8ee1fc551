package org.cblang.internal.parse.csharp.advice;

import java.util.Set;
import org.cblang.internal.parse.Adviser.Advice;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.csharp.lookahead.Lookahead;
import org.jspecify.annotations.Nullable;

/** The words that start a statement or a declaration in other languages. */
final class ForeignStatements extends Habits {
  private static final Set<String> CAPITALIZED =
      Set.of(
          "if",
          "else",
          "for",
          "foreach",
          "while",
          "do",
          "switch",
          "case",
          "return",
          "break",
          "continue",
          "try",
          "catch",
          "finally",
          "throw",
          "using",
          "const",
          "class",
          "public",
          "private",
          "static",
          "override");

  ForeignStatements(Cursor in, Lookahead ahead, int start) {
    super(in, ahead, start);
  }

  @Override
  @Nullable Advice find() {
    if (word(start).equals("throws") && is(start - 1, Token.CLOSE_PAREN)) {
      return lacking(start, start, "leave it out: exceptions are not declared");
    }
    if (is(start, Token.ASSIGN) && is(start - 1, Token.COLON)) {
      return lacking(start - 1, start, "write '='");
    }
    if (is(start, Token.ASSIGN)) {
      return advice(start, start, "a formula does not start with '=' here", "leave it out");
    }
    if (is(start, Token.DECREMENT) && !in.touchesNext(start) && is(start + 1, Token.NAME)) {
      return new Advice(in.spanOf(start), "'--' starts no comment", "write '//'", true);
    }
    int type = start;
    while (is(type, Token.PUBLIC)
        || is(type, Token.PRIVATE)
        || is(type, Token.STATIC)
        || is(type, Token.READONLY)) {
      type++;
    }
    int name = ahead.types.endOfType(is(type, Token.CONST) ? type + 1 : type);
    if (type > start && error < name && is(name, Token.NAME) && is(name + 1, Token.ASSIGN)) {
      return advice(
          start,
          type - 1,
          "a local variable has no '" + quote(start, type, "modifiers") + "'",
          "leave that out");
    }
    if (is(start, Token.CONST) && error == start + 2 && is(error, Token.ASSIGN)) {
      return untypedConstant();
    }
    if (!is(start, Token.NAME) || isUsedAsName()) {
      return null;
    }
    String word = word(start);
    if (CAPITALIZED.contains(word)
        && !word.equals(in.wordAt(start))
        && !(word.equals("case") && word(start + 1).equals("when"))) {
      return advice(start, start, "keywords are lower case", "write '" + word + "'");
    }
    String remedy = remedyFor(word);
    if (remedy == null) {
      return null;
    }
    // What follows these is in their own language.
    return word.equals("yield")
        ? advice(start, start, "'yield' does not stand alone", remedy)
        : lacking(start, start, remedy).endingParse(word.equals("def") || word.equals("select"));
  }

  /** Tells whether the first word starts an ordinary statement, whose error is another. */
  private boolean isUsedAsName() {
    Token next = in.kindAt(start + 1);
    if (next == Token.OPEN_PAREN) {
      int after = next(start + 1);
      return after != error
          || ahead.brackets.partnerOf(start + 1) < 0
          || is(after, Token.END)
          || is(after, Token.CLOSE_BRACE)
          || (in.touchesNext(start) && in.startsLine(after) && !is(after, Token.OPEN_BRACE));
    }
    if (next == Token.NAME) {
      return is(start + 2, Token.ASSIGN) && error > start + 2;
    }
    return next == Token.DOT
        || next == Token.OPEN_BRACKET
        || next == Token.INCREMENT
        || next == Token.DECREMENT
        || next.text.endsWith("=")
        || (next.binaryOperator() != null && next != Token.STAR && next != Token.MINUS);
  }

  private @Nullable String remedyFor(String word) {
    return switch (word) {
      case "elif", "elsif", "elseif" -> "write 'else if'";
      case "when" -> "write 'condition ? a : b'";
      case "unless" -> "write 'if (!condition)'";
      case "end", "endif", "fi", "begin" -> "put the body in braces: '{ ... }'";
      case "def", "function", "func", "fun", "fn" ->
          is(start + 1, Token.NAME)
              ? "write the result's type in its place, and a type for each parameter, as in 'int "
                  + quote(start + 1, start + 2, "F")
                  + "(int x) { ... }'"
              : null;
      case "let", "val", "dim", "declare" ->
          "write 'var " + quote(start + 1, start + 2, "name") + " = value;'";
      case "final" -> "write 'const' for a constant, or leave it out";
      case "import" -> "write 'using' and a namespace, as in 'using System.Text;'";
      case "package" -> "write 'namespace'";
      case "print", "println", "echo", "puts" ->
          "write 'Console.WriteLine("
              + quote(start + 1, endOfExpression(start + 1), "value")
              + ");'";
      case "yield" -> "write 'yield return'";
      case "raise" -> "write 'throw new'";
      case "except", "rescue" -> "write 'catch'";
      case "pass" -> "write '{ }' for an empty body";
      case "assert" -> "write 'Debug.Assert(condition);'";
      case "synchronized" -> "leave it out: a script has one thread";
      case "select" ->
          "write a query that starts with 'from', as in 'from x in items where x > 0 select x'";
      default -> null;
    };
  }

  private Advice untypedConstant() {
    Object value = in.valueAt(error + 1);
    String type =
        !is(error + 1, Token.LITERAL)
            ? null
            : value instanceof Integer
                ? "int"
                : value instanceof Double ? "double" : value instanceof String ? "string" : null;
    String name = quote(start + 1, start + 2, "name");
    return advice(
        start,
        start + 1,
        "a constant needs its type",
        type == null
            ? "write it, as in 'const int " + name + "', or write 'var " + name + "'"
            : "write 'const " + type + " " + name + "'");
  }
}
