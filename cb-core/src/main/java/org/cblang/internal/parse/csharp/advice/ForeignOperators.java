package org.cblang.internal.parse.csharp.advice;

import org.cblang.internal.parse.Adviser.Advice;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.csharp.lookahead.Lookahead;
import org.cblang.internal.parse.csharp.lookahead.Operands;
import org.jspecify.annotations.Nullable;

/** The operators that other languages write as words. */
final class ForeignOperators extends Habits {
  ForeignOperators(Cursor in, Lookahead ahead, int start) {
    super(in, ahead, start);
  }

  @Override
  @Nullable Advice find() {
    // The grammar may have taken the word for a name: an operand, a variable or a function.
    int declared = ahead.types.endOfType(start);
    for (int at :
        new int[] {
          error - 1,
          error,
          is(declared + 1, Token.OPEN_PAREN) && declared < error ? declared : -1,
          error == start + 2 ? start : -1
        }) {
      Advice advice = at < start ? null : followsOperand(at) ? infix(at) : prefix(at);
      if (advice != null) {
        return advice;
      }
    }
    for (int at = Math.max(start, error - 3); at < error; at++) {
      String remedy =
          !is(at, Token.IS)
              ? null
              : switch (word(at + 1)) {
                case "between" -> "write 'x is >= low and <= high'";
                case "in", "one", "any" -> "write 'x is 1 or 2', or 'items.Contains(x)'";
                case "greater", "more", "above", "over", "after" -> "write '>'";
                case "less", "fewer", "below", "under", "before" -> "write '<'";
                case "equal" -> "write '=='";
                default -> null;
              };
      if (remedy != null) {
        return lacking(at, at + 1, remedy);
      }
    }
    boolean opensFunction = is(error, Token.OPEN_BRACE) && is(error - 1, Token.CLOSE_PAREN);
    for (int at = error - 3; opensFunction && at >= nearestReached(); at--) {
      if (word(at).equals("function") && next(at + 1) == error) {
        return lacking(at, at, "write a lambda: '" + quote(at + 1, error, "(x)") + " => { ... }'");
      }
    }
    return null;
  }

  private boolean followsOperand(int token) {
    return token > start && endsOperand(token - 1);
  }

  private @Nullable Advice prefix(int at) {
    if (is(at - 1, Token.DOT) || is(at - 1, Token.IS) || in.kindAt(at - 1).builtinType() != null) {
      return null;
    }
    boolean hasOperand = Operands.startsOnlyOperand(in.kindAt(at + 1)) && !in.startsLine(at + 1);
    String word = word(at);
    if (!hasOperand && !word.equals("lambda")) {
      return null;
    }
    return switch (word) {
      case "not" -> lacking(at, at, "write '!'");
      case "new" ->
          is(at, Token.NAME) ? advice(at, at, "keywords are lower case", "write 'new'") : null;
      case "lambda" -> lacking(at, at, "write 'x => value'");
      case "typeof" ->
          is(at + 1, Token.OPEN_PAREN)
              ? null
              : advice(
                  at,
                  at,
                  "'typeof' takes a type in parentheses",
                  "test a value with 'is', as in 'x is string'");
      case "case" ->
          word(at + 1).equals("when") && !is(at + 2, Token.COLON)
              ? lacking(at, at + 1, "write 'condition ? a : b'")
              : null;
      case "f" ->
          in.touchesNext(at) && is(at + 1, Token.LITERAL)
              ? advice(at, at, "an interpolated string starts with '$'", "write '$' for 'f'")
              : null;
      case "r" ->
          in.touchesNext(at) && is(at + 1, Token.LITERAL)
              ? advice(at, at, "a verbatim string starts with '@'", "write '@' for 'r'")
              : null;
      default -> null;
    };
  }

  private @Nullable Advice infix(int at) {
    if ((!Operands.startsExpression(in.kindAt(at + 1)) && !is(at + 1, Token.IN))
        || (in.startsLine(at) && !(is(at, Token.NAME) && !in.touchesNext(at)))) {
      return null;
    }
    String word = word(at);
    String sign = signFor(word);
    if (sign != null) {
      return advice(
          at, at, "'" + quote(at, at + 1, word) + "' is no operator here", "write '" + sign + "'");
    }
    boolean negated = word.equals("not");
    String remedy =
        switch (negated ? word(at + 1) : word) {
          case "in" -> "write 'items.Contains(x)', or for constants 'x is 1 or 2'";
          case "like", "contains" ->
              "write 'text.Contains(part)', or use 'StartsWith' or 'EndsWith'";
          case "between" -> "write 'x >= low && x <= high'";
          default -> null;
        };
    if (remedy != null) {
      return advice(
          at,
          negated ? at + 1 : at,
          "'" + quote(at, negated ? at + 2 : at + 1, word) + "' is no operator here",
          remedy + (negated ? ", and negate it with '!'" : ""));
    }
    return switch (word) {
      case "is" -> is(at, Token.NAME) ? nullTest(at) : null;
      case "if" -> trailingCondition(at);
      case "then" -> lacking(at, at, "write 'condition ? a : b'");
      case "for" ->
          is(at + 2, Token.IN)
              ? advice(
                  at,
                  at + 2,
                  "a loop cannot stand in an expression",
                  "write '"
                      + quote(at + 3, endOfExpression(at + 3), "items")
                      + ".Select("
                      + quote(at + 1, at + 2, "x")
                      + " => ...)'")
              : null;

      default -> null;
    };
  }

  private static @Nullable String signFor(String word) {
    return switch (word) {
      case "and", "andalso" -> "&&";
      case "or", "orelse" -> "||";
      case "xor" -> "^";
      case "mod" -> "%";
      case "div" -> "/";
      case "plus" -> "+";
      case "minus" -> "-";
      case "times" -> "*";
      case "eq", "equals" -> "==";
      case "ne" -> "!=";
      case "lt" -> "<";
      case "le" -> "<=";
      case "gt" -> ">";
      case "ge" -> ">=";
      case "instanceof" -> "is";
      default -> null;
    };
  }

  private Advice nullTest(int at) {
    boolean negated = word(at + 1).equals("not");
    int last = negated ? at + 2 : at + 1;
    if (!word(last).equals("null")) {
      return advice(at, at, "keywords are lower case", "write 'is'");
    }
    return advice(
        at,
        last,
        "this is how SQL tests for null",
        negated ? "write '!= null' or 'is not null'" : "write '== null' or 'is null'");
  }

  /** Python's "a if c else b". */
  private @Nullable Advice trailingCondition(int at) {
    int otherwise = endOfExpression(at + 1);
    if (!is(otherwise, Token.ELSE)) {
      return is(at + 1, Token.OPEN_PAREN)
          ? null
          : advice(
              at,
              at,
              "a condition does not follow its value",
              "write 'condition ? a : b', or choose the items first with 'Where'");
    }
    int first = at;
    for (int depth = 0;
        first > nearestReached() && (depth > 0 || !precedesExpression(first - 1));
        first--) {
      depth += is(first - 1, Token.CLOSE_PAREN) ? 1 : is(first - 1, Token.OPEN_PAREN) ? -1 : 0;
    }
    return advice(
        at,
        otherwise,
        "the condition comes first",
        "write '"
            + quote(at + 1, otherwise, "condition")
            + " ? "
            + quote(first, at, "a")
            + " : "
            + quote(otherwise + 1, endOfExpression(otherwise + 1), "b")
            + "'");
  }

  private boolean precedesExpression(int token) {
    return switch (in.kindAt(token)) {
      case RETURN, ASSIGN, PLUS_ASSIGN, MINUS_ASSIGN, STAR_ASSIGN, ARROW, OPEN_PAREN, COMMA -> true;
      default -> false;
    };
  }
}
