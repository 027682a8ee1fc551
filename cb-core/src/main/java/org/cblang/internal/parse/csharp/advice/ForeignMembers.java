package org.cblang.internal.parse.csharp.advice;

import java.util.List;
import org.cblang.internal.parse.Adviser.Advice;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.csharp.lookahead.Lookahead;
import org.cblang.internal.problem.SyntaxProblem;
import org.jspecify.annotations.Nullable;

/** Members and their parts, as Java would have them or as they are half remembered. */
final class ForeignMembers extends Habits {
  ForeignMembers(Cursor in, Lookahead ahead, int start) {
    super(in, ahead, start);
  }

  @Override
  @Nullable Advice find() {
    if (word(start).equals("override") && quote(start, start + 1, "").startsWith("@")) {
      return lacking(start, start, "write 'override' before the result's type");
    }
    if (word(error - 1).equals("final") && error - 1 > start && in.atWord()) {
      return lacking(error - 1, error - 1, "write 'readonly' for a field, or 'sealed' for a class");
    }
    if (is(error - 1, Token.ARROW)
        && (in.at(Token.RETURN) || in.at(Token.OPEN_BRACE))
        && !is(innermostOpening() - 1, Token.SWITCH)) {
      return advice(
          error - 1,
          error,
          "only a value follows this '=>'",
          in.at(Token.RETURN)
              ? "leave 'return' out"
              : "for statements, leave '=>' out; a property puts them in '{ get { ... } }'");
    }
    if (in.at(Token.CLOSE_BRACE)
        && (word(error - 1).equals("get")
            || word(error - 1).equals("set")
            || word(error - 1).equals("init"))
        && !is(error - 2, Token.DOT)) {
      return new Advice(
          SyntaxProblem.MISSING, in.gap(), List.of(";"), "write '{ get; set; }'", false);
    }
    if (in.at(Token.SEMICOLON) && error == start && is(error - 1, Token.CLOSE_BRACE)) {
      return hint("no ';' follows a member's braces");
    }
    if (in.at(Token.SEMICOLON) && is(innermostOpening() - 2, Token.ENUM)) {
      return hint("an enum has only names, with ',' between them");
    }
    boolean isStatement =
        is(start, Token.NAME)
            && ahead.types.endOfType(start) == error
            && (in.at(Token.ASSIGN) || in.at(Token.OPEN_PAREN));
    return isStatement
        ? hint(
            "a statement goes inside a method; among a class's members there are only declarations")
        : null;
  }
}
