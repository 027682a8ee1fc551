package org.cblang.internal.parse.csharp.advice;

import org.cblang.internal.parse.Adviser.Advice;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.csharp.lookahead.Lookahead;
import org.jspecify.annotations.Nullable;

/** The headers of branches and loops, as other languages write them. */
final class ForeignHeaders extends Habits {
  ForeignHeaders(Cursor in, Lookahead ahead, int start) {
    super(in, ahead, start);
  }

  @Override
  @Nullable Advice find() {
    if (is(start, Token.ELSE) && is(start + 1, Token.COLON)) {
      return colon(start + 1);
    }
    return switch (in.kindAt(start)) {
      case IF -> {
        Advice choice = choice();
        yield choice == null ? condition() : choice;
      }
      case WHILE, SWITCH -> condition();
      case FOR, FOREACH -> {
        Advice loop = loop();
        yield loop == null ? commas() : loop;
      }
      case TRY -> is(start + 1, Token.COLON) ? colon(start + 1) : null;
      // The statement that failed may be the body, which starts with what ended the header.
      case COLON ->
          start > 0 && (is(start - 1, Token.CLOSE_PAREN) || is(start - 1, Token.ELSE))
              ? colon(start)
              : null;
      case NAME ->
          word(start).equals("if")
              ? choice()
              : word(start).equals("then") && is(start - 1, Token.CLOSE_PAREN)
                  ? beforeBody(start, "leave it out")
                  : null;
      default -> null;
    };
  }

  /** "if c then a else b", where a and b are values. */
  private @Nullable Advice choice() {
    int then = endOfExpression(start + 1);
    int otherwise = endOfExpression(then + 1);
    if (!word(then).equals("then") || otherwise == then + 1 || !word(otherwise).equals("else")) {
      return null;
    }
    return advice(
        start,
        otherwise,
        "'if' chooses statements, and '? :' values",
        "write '"
            + quote(start + 1, then, "condition")
            + " ? "
            + quote(then + 1, otherwise, "a")
            + " : "
            + quote(otherwise + 1, endOfExpression(otherwise + 1), "b")
            + "'");
  }

  private @Nullable Advice condition() {
    if (error != start + 1 || is(error, Token.END)) {
      return null;
    }
    int end = endOfExpression(error);
    if (is(end, Token.CLOSE_PAREN)) {
      return null;
    }
    boolean hasMark = is(end, Token.COLON) || word(end).equals("then");
    String remedy = "write '" + word(start) + " (" + quote(error, end, "condition") + ")'";
    return new Advice(
        in.spanOf(error),
        "the condition goes in parentheses"
            + (hasMark ? ", with no '" + quote(end, end + 1, "") + "'" : ""),
        remedy,
        hasMark && restIsForeign(end));
  }

  private Advice colon(int token) {
    return beforeBody(token, "put the body in braces: '{ ... }'");
  }

  private Advice beforeBody(int token, String remedy) {
    return new Advice(
        in.spanOf(token),
        "no '" + quote(token, token + 1, "") + "' comes before a body",
        remedy,
        restIsForeign(token));
  }

  /** Tells whether the line of the body after a token lacks C#'s punctuation too. */
  private boolean restIsForeign(int token) {
    int last = token + 1;
    while (!is(last, Token.END) && !in.startsLine(last + 1)) {
      last++;
    }
    Token ending = in.kindAt(is(last, Token.END) ? last - 1 : last);
    return ending != Token.SEMICOLON && ending != Token.OPEN_BRACE && ending != Token.CLOSE_BRACE;
  }

  private @Nullable Advice commas() {
    if (!is(start, Token.FOR) || !is(start + 1, Token.OPEN_PAREN)) {
      return null;
    }
    int comma = -1;
    for (int at = start + 2;
        at < Math.min(ahead.brackets.partnerOf(start + 1), start + REACH);
        at = next(at)) {
      if (is(at, Token.SEMICOLON)) {
        return null;
      }
      comma = comma < 0 && is(at, Token.COMMA) ? at : comma;
    }
    return comma < 0
        ? null
        : advice(
            comma,
            comma,
            "the parts of a 'for' header are separated by ';'",
            "write 'for (int i = 0; i < n; i++)'");
  }

  /** A loop over a collection: "for (x of xs)", "for (T x : xs)", "for x in xs:". */
  private @Nullable Advice loop() {
    boolean hasParentheses = is(start + 1, Token.OPEN_PAREN);
    int first = hasParentheses ? start + 2 : start + 1;
    if (is(first, Token.REF)) {
      return null;
    }
    int link = first;
    while (link <= error + 3
        && !is(link, Token.IN)
        && !is(link, Token.COLON)
        && !(link > first && word(link).equals("of"))) {
      if (is(link, Token.ASSIGN) || is(link, Token.SEMICOLON)) {
        return null;
      }
      link++;
    }
    if (link > error + 3 || link < error - 1 || !is(link - 1, Token.NAME)) {
      return null;
    }
    boolean typed =
        link - first > 1 && ahead.types.endOfType(first) == link - 1 && !word(first).equals("let");
    if (typed && hasParentheses && is(start, Token.FOREACH) && is(link, Token.IN)) {
      return null;
    }
    int end = endOfExpression(link + 1);
    String name =
        is(link - 2, Token.COMMA)
            ? "(" + quote(link - 3, link, "key, value") + ")"
            : quote(link - 1, link, "item");
    boolean counts =
        word(link + 1).equals("range")
            && is(link + 2, Token.OPEN_PAREN)
            && is(link + 4, Token.CLOSE_PAREN);
    String header =
        counts
            ? "for (int "
                + name
                + " = 0; "
                + name
                + " < "
                + quote(link + 3, link + 4, "n")
                + "; "
                + name
                + "++)"
            : "foreach ("
                + (typed ? quote(first, link - 1, "var") : "var")
                + " "
                + name
                + " in "
                + quote(link + 1, end, "items")
                + ")";
    return new Advice(
        in.spanOf(start).to(in.spanOf(link)),
        "this is not how a loop over " + (counts ? "numbers" : "a collection") + " is written",
        "write '" + header + "'",
        is(end, Token.COLON) && restIsForeign(end));
  }
}
