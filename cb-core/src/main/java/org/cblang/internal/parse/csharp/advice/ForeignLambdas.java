package org.cblang.internal.parse.csharp.advice;

import org.cblang.internal.parse.Adviser.Advice;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.csharp.lookahead.Lookahead;
import org.jspecify.annotations.Nullable;

/** Lambdas and paths, as other languages write them. */
final class ForeignLambdas extends Habits {
  ForeignLambdas(Cursor in, Lookahead ahead, int start) {
    super(in, ahead, start);
  }

  @Override
  @Nullable Advice find() {
    int opening = innermostOpening();
    boolean inCall = is(opening, Token.OPEN_PAREN);
    if (inCall && in.at(Token.ARROW) && error == opening + 1) {
      return advice(
          error,
          error,
          "a lambda starts with a name for its parameter",
          "write 'item => item.Member'");
    }
    int name = inCall ? ahead.types.endOfType(opening + 1) : -1;
    if (error <= name
        && !word(opening + 1).equals("async")
        && is(name, Token.NAME)
        && is(name + 1, Token.ARROW)) {
      return advice(
          opening + 1,
          name,
          "a lambda's lone parameter needs no type",
          "write '" + quote(name, name + 1, "x") + " => ...'");
    }
    if (inCall
        && in.at(Token.SEMICOLON)
        && is(error + 1, Token.CLOSE_PAREN)
        && !is(opening - 1, Token.FOR)) {
      return advice(error, error, "no ';' ends an argument", "leave it out").endingParse(true);
    }
    if (in.at(Token.OPEN_BRACE)
        && is(error - 2, Token.DOT)
        && (is(error + 2, Token.ARROW) || word(error + 1).equals("it"))) {
      return advice(
              error,
              error,
              "a lambda goes in the call's parentheses",
              "write '" + quote(error - 1, error, "Any") + "(item => ...)'")
          .endingParse(true);
    }
    return in.at(Token.STAR)
            && is(error - 1, Token.OPEN_BRACKET)
            && is(error + 1, Token.CLOSE_BRACKET)
        ? lacking(
            error - 1,
            error + 1,
            "go through the items with 'Any', 'All' or 'Select', and a lambda")
        : null;
  }
}
