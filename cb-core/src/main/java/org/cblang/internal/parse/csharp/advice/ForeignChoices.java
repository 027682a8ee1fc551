package org.cblang.internal.parse.csharp.advice;

import org.cblang.internal.parse.Adviser.Advice;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.csharp.lookahead.Lookahead;
import org.jspecify.annotations.Nullable;

/** Conditions and switches whose parts are C#'s, but are put together as speech or Java would. */
final class ForeignChoices extends Habits {
  ForeignChoices(Cursor in, Lookahead ahead, int start) {
    super(in, ahead, start);
  }

  @Override
  @Nullable Advice find() {
    int opening = innermostOpening();
    if (is(opening, Token.OPEN_BRACE) && is(opening - 1, Token.SWITCH)) {
      Advice arm = arm();
      if (arm != null) {
        return arm;
      }
    }
    if (is(error, Token.RETURN)
        && error > start
        && (is(error - 1, Token.QUESTION) || is(error - 1, Token.COLON))
        && !is(start, Token.SWITCH)
        && !is(start, Token.CASE)) {
      return advice(
          error,
          error,
          "'? :' chooses values, and no statements",
          "write 'return condition ? a : b;'");
    }
    if (is(error - 1, Token.OPEN_BRACE)
        && is(error - 2, Token.CLOSE_PAREN)
        && hasArrowAhead()
        && isAfterSwitch(error - 2)) {
      return advice(
              error,
              error,
              "with '=>', the value comes before 'switch'",
              "write 'value switch { pattern => result, _ => result }'")
          .endingParse(true);
    }
    if (is(error, Token.COMMA) && is(error - 2, Token.CASE)) {
      return advice(error, error, "a 'case' has no ','", "join its values with 'or'");
    }
    boolean joins = is(error - 1, Token.AND) || is(error - 1, Token.OR);
    if (joins && in.peek().binaryOperator() != null && compares(in.peek().text)) {
      return advice(
          error,
          error,
          "each comparison needs its own left side",
          "write 'x > 1 && x < 5', or 'x is > 1 and < 5'");
    }
    if (error == start
        && is(start - 1, Token.CLOSE_PAREN)
        && (is(error, Token.AND) || is(error, Token.OR))) {
      return advice(
          error,
          error,
          "the whole condition goes in one pair of parentheses",
          "write '(a " + in.peek().text + " b)'");
    }
    if (is(start - 1, Token.ELSE)
        && is(start, Token.OPEN_PAREN)
        && next(start) == error
        && (is(error, Token.OPEN_BRACE) || is(error, Token.RETURN))) {
      return advice(start - 1, error - 1, "'else' takes no condition", "write 'else if'");
    }
    if (is(error, Token.ELSE) && is(start - 1, Token.CLOSE_PAREN) && isPlainValue()) {
      return new Advice(
          in.span(),
          "'if' chooses statements, and '? :' values",
          "write 'condition ? a : b'",
          true);
    }
    if (is(error, Token.CLOSE_BRACE) && opening < 0 && isBranch(start - 1) && isPlainValue()) {
      return new Advice(
          in.spanOf(start).to(in.spanOf(error - 1)),
          "a block gives its value with 'return'",
          "write 'return " + quote(start, error, "value") + ";'",
          true);
    }
    return null;
  }

  private boolean hasArrowAhead() {
    int at = error;
    while (at < error + REACH
        && !is(at, Token.ARROW)
        && !is(at, Token.SEMICOLON)
        && !is(at, Token.COLON)) {
      at++;
    }
    return is(at, Token.ARROW);
  }

  private boolean isAfterSwitch(int closing) {
    for (int at = closing; at > Math.max(0, closing - REACH); at--) {
      if (is(at, Token.OPEN_PAREN) && ahead.brackets.partnerOf(at) == closing) {
        return is(at - 1, Token.SWITCH);
      }
    }
    return false;
  }

  private boolean isBranch(int brace) {
    return is(brace, Token.OPEN_BRACE)
        && (is(brace - 1, Token.ELSE)
            || is(brace - 1, Token.ARROW)
            || (is(brace - 1, Token.CLOSE_PAREN) && is(error + 1, Token.ELSE)));
  }

  /** Tells whether the statement so far is a whole value that neither calls nor assigns. */
  private boolean isPlainValue() {
    for (int at = start; at < error; at++) {
      boolean isOperand = is(at, Token.NAME) || is(at, Token.LITERAL);
      boolean joins = is(at, Token.DOT) || in.kindAt(at).binaryOperator() != null;
      if ((at - start) % 2 == 0 ? !isOperand : !joins) {
        return false;
      }
    }
    return (error - start) % 2 == 1;
  }

  private static boolean compares(String sign) {
    return sign.startsWith("<") || sign.startsWith(">") || sign.equals("==") || sign.equals("!=");
  }

  private @Nullable Advice arm() {
    if (is(error - 1, Token.ARROW) && (is(error, Token.RETURN) || is(error, Token.OPEN_BRACE))) {
      return advice(
          error,
          error,
          "an arm of a switch expression is a value, and no statement",
          "write only the value after '=>'");
    }
    if ((in.at(Token.AND) || in.at(Token.OR))
        && !is(error - 1, Token.ARROW)
        && endsOperand(error - 1)) {
      return advice(
          error,
          error,
          "a pattern has no '" + in.peek().text + "'",
          "join patterns with '"
              + (in.at(Token.AND) ? "and" : "or")
              + "', or add a condition with 'when'");
    }
    String remedy =
        switch (in.peek()) {
          case CASE, COLON -> "write each arm as 'value => result,' and the last as '_ => result'";
          case DEFAULT -> "put ',' before the last arm, and write it as '_ => result'";
          case SEMICOLON -> "put ',' between them";
          case COMMA ->
              is(error - 2, Token.COMMA) || is(error - 2, Token.OPEN_BRACE)
                  ? "join the values of one arm with 'or'"
                  : null;
          default -> null;
        };
    return remedy == null
            || (is(error, Token.SEMICOLON) && ahead.brackets.partnerOf(innermostOpening()) < 0)
        ? null
        : advice(
            error,
            error,
            "the arms of a switch expression have no '"
                + in.peek().text
                + "'"
                + (is(error, Token.COMMA) ? " before '=>'" : ""),
            remedy);
  }
}
