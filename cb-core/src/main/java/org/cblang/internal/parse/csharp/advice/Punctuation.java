package org.cblang.internal.parse.csharp.advice;

import java.util.List;
import org.cblang.internal.parse.Adviser.Advice;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.csharp.lookahead.Brackets;
import org.cblang.internal.parse.csharp.lookahead.Lookahead;
import org.cblang.internal.problem.Spelling;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** Brackets without a partner, and operands with nothing between them. */
final class Punctuation extends Habits {
  private static final List<String> KEYWORDS = List.of("return", "throw", "else", "case", "new");

  Punctuation(Cursor in, Lookahead ahead, int start) {
    super(in, ahead, start);
  }

  @Override
  @Nullable Advice find() {
    String keyword =
        is(start, Token.NAME)
                && error > start
                && error <= start + 2
                && !in.startsLine(start + 1)
                && (is(start + 1, Token.NAME) || is(start + 1, Token.LITERAL))
            ? Spelling.nearest(word(start), KEYWORDS)
            : null;
    if (keyword != null) {
      return new Advice(
          SyntaxProblem.EXPECTED,
          in.spanOf(start),
          List.of("'" + keyword + "'", "'" + quote(start, start + 1, "...") + "'"),
          null,
          false);
    }
    if (in.at(Token.COMMA) && is(start, Token.RETURN) && innermostOpening() < 0) {
      return advice(
          error, error, "'return' gives one value", "for several, make a tuple: '(a, b)'");
    }
    if (in.at(Token.COLON) && followsCoalescing()) {
      return hint("'??' stands in for null; a choice is written 'condition ? a : b'");
    }
    Advice untyped = untypedFunction();
    if (untyped == null
        && in.peek().builtinType() != null
        && is(error + 1, Token.NAME)
        && is(error - 1, Token.COMMA)
        && is(error + 2, Token.CLOSE_PAREN)
        && word(innermostOpening() - 1).startsWith("try")) {
      return hint(
          "a variable for the result needs 'out': 'out " + quote(error, error + 2, "var x") + "'");
    }
    if (untyped != null
        || error == start
        || !(endsOperand(error - 1) || is(error - 1, Token.CLOSE_BRACE))) {
      return untyped != null || !in.at(Token.END) ? untyped : unfinished();
    }
    if ((in.at(Token.CLOSE_PAREN) || in.at(Token.CLOSE_BRACKET)) && isSpare()) {
      String opening = in.at(Token.CLOSE_PAREN) ? "(" : "[";
      return new Advice(
          SyntaxProblem.MISPLACED,
          in.span(),
          List.of("'" + in.peek().text + "'", "without a '" + opening + "'"),
          "remove it, or add the '" + opening + "' that it is to close",
          false);
    }
    int opening = innermostOpening();
    if (opening >= 0
        && !is(opening, Token.OPEN_BRACE)
        && ahead.brackets.partnerOf(opening) == Brackets.UNCLOSED
        && !startsOperand()) {
      Span place = in.spanOf(opening);
      String where =
          is(opening - 1, Token.NAME) || is(opening - 1, Token.IF)
              ? "after '" + quote(opening - 1, opening, "...") + "'"
              : place.line() == in.span().line()
                  ? "in column " + place.column()
                  : "on line " + place.line();
      return hint("the '" + in.kindAt(opening).text + "' " + where + " is still open");
    }
    return endsOperand(error - 1) && startsOperand() && !in.atLineStart()
        ? adjacent(opening)
        : null;
  }

  private boolean followsCoalescing() {
    for (int at = nearestReached(); at < error; at++) {
      if (is(at, Token.COALESCE)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Advice unfinished() {
    return in.kindAt(error - 1).binaryOperator() == null
        ? null
        : hint("'" + in.kindAt(error - 1).text + "' needs a value on its right");
  }

  private @Nullable Advice untypedFunction() {
    boolean lacksResult = is(start, Token.NAME) && is(start + 1, Token.OPEN_PAREN);
    int opening = lacksResult ? start + 1 : ahead.types.endOfType(start) + 1;
    if (!is(opening, Token.OPEN_PAREN)
        || !is(opening - 1, Token.NAME)
        || error <= opening
        || error >= next(opening)
        || !(is(next(opening), Token.OPEN_BRACE) || is(next(opening), Token.ARROW))) {
      return null;
    }
    String name = quote(opening - 1, opening, "F");
    if (lacksResult) {
      return is(ahead.types.endOfType(opening + 1), Token.NAME)
          ? advice(
              start,
              start,
              "a function needs the type of its result",
              "write 'int " + name + "(...)', or 'void " + name + "(...)' if it has none")
          : null;
    }
    return is(error - 1, Token.NAME)
            && (error - 2 == opening || is(error - 2, Token.COMMA))
            && (in.at(Token.COMMA) || in.at(Token.CLOSE_PAREN) || in.at(Token.COLON))
        ? advice(
            error - 1,
            error - 1,
            "a parameter needs a type before its name",
            "write '" + name + "(int " + quote(error - 1, error, "x") + ")'")
        : null;
  }

  /**
   * Tells whether the source closes more brackets of this kind than it opens, this one among them.
   */
  private boolean isSpare() {
    Token opening = in.at(Token.CLOSE_PAREN) ? Token.OPEN_PAREN : Token.OPEN_BRACKET;
    int open = 0;
    for (int at = 0; at < error; at++) {
      Token kind = in.search(at);
      open = kind == opening ? open + 1 : kind == in.peek() ? Math.max(0, open - 1) : open;
    }
    return open == 0;
  }

  private boolean startsOperand() {
    return switch (in.peek()) {
      case NAME, LITERAL, INTERPOLATION_START, TRUE, FALSE, NULL -> true;
      default -> false;
    };
  }

  private @Nullable Advice adjacent(int opening) {

    if (word(error - 1).equals("x")
        && endsOperand(error - 2)
        && in.valueAt(error) instanceof Number) {
      return advice(error - 1, error - 1, "'x' is no operator", "write '*'");
    }
    boolean isDeclaration =
        ahead.types.endOfType(start) == error - 1 || ahead.types.endOfType(start) == error;
    if (opening < 0
        && ((isDeclaration && !is(error - 2, Token.DOT))
            || startsStatement()
            || (is(error - 1, Token.CLOSE_PAREN) && !isValue()))) {
      return null;
    }
    if (opening >= 0
        && (is(opening - 1, Token.FOR) || ahead.types.endOfType(start) == opening - 1)) {
      return null;
    }
    boolean afterText = isText(error - 1);
    if (afterText && in.touchesNext(error - 1) && in.at(Token.NAME)) {
      return advice(
          error - 1, error, "the text ends at this quote", "write a quote inside a text as \\\"");
    }
    if (in.valueAt(error - 1) instanceof Number
        && in.at(Token.NAME)
        && !word(error).equals("x")
        && !is(error + 1, Token.DOT)
        && opening < 0) {
      return advice(
          error,
          error,
          "a number has no unit",
          "leave '" + quote(error, error + 1, "it") + "' out, or put an operator before it");
    }
    boolean inList =
        opening >= 0 && (!is(opening, Token.OPEN_PAREN) || is(opening - 1, Token.NAME));
    String remedy =
        word(error).equals("x")
            ? "multiply with '*'"
            : inList
                ? "put a ',' or an operator between them"
                : is(error - 2, Token.DOT) && is(error - 1, Token.NAME)
                    ? "put an operator such as '==' between them, or parentheses around a method's arguments"
                    : afterText || isText(error)
                        ? "join texts with '+'"
                        : "put an operator between them";
    return new Advice(
        SyntaxProblem.NOTHING_BETWEEN,
        in.span(),
        List.of(shown(error - 1), shown(error)),
        remedy,
        false);
  }

  private String shown(int token) {
    return isText(token)
        ? "a text"
        : is(token, Token.LITERAL)
            ? quote(token, token + 1, "the value")
            : "'" + quote(token, token + 1, "...") + "'";
  }

  private boolean isText(int token) {
    return is(token, Token.INTERPOLATION_START)
        || is(token, Token.INTERPOLATION_END)
        || (is(token, Token.LITERAL) && in.valueAt(token) instanceof String);
  }

  /** Tells whether no ';' follows on the line, as in a snippet that is one expression. */
  private boolean isValue() {
    return !is(endOfExpression(error), Token.SEMICOLON) || is(start, Token.RETURN);
  }

  /** Tells whether a statement of its own starts at the error, so that only a ';' is missing. */
  private boolean startsStatement() {
    if (!in.at(Token.NAME)) {
      return false;
    }
    int at = error + 1;
    while (at < error + REACH
        && (is(at, Token.DOT) || is(at, Token.OPEN_PAREN) || is(at, Token.OPEN_BRACKET))) {
      at = is(at, Token.DOT) ? at + 2 : next(at);
    }
    Token next = in.kindAt(at);
    return is(ahead.types.endOfType(error), Token.NAME)
        || next == Token.INCREMENT
        || next == Token.DECREMENT
        || (next.text.endsWith("=") && next.binaryOperator() == null)
        || (next == Token.SEMICOLON && is(at - 1, Token.CLOSE_PAREN));
  }
}
