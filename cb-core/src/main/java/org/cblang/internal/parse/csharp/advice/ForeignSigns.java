package org.cblang.internal.parse.csharp.advice;

import org.cblang.internal.parse.Adviser.Advice;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.csharp.lookahead.Lookahead;
import org.jspecify.annotations.Nullable;

/** The signs of other languages, and numbers as plain text writes them. */
final class ForeignSigns extends Habits {
  ForeignSigns(Cursor in, Lookahead ahead, int start) {
    super(in, ahead, start);
  }

  @Override
  @Nullable Advice find() {
    // A lambda's parameters may fail before its arrow is reached.
    int last = Math.max(error, endOfParameters());
    for (int at = Math.max(nearestReached(), error - 2); at <= last; at++) {
      Advice advice = at == last || at <= error ? pair(at) : null;
      if (advice == null && at < error) {
        advice = number(at);
      }
      if (advice != null) {
        return advice;
      }
    }
    return single();
  }

  private int endOfParameters() {
    int at = error;
    while (is(at, Token.NAME) || is(at, Token.COMMA) || in.kindAt(at).builtinType() != null) {
      at++;
    }
    return is(at, Token.CLOSE_PAREN) && is(at + 1, Token.MINUS) ? at + 1 : error;
  }

  /** Two signs that C# never puts side by side. */
  private @Nullable Advice pair(int at) {
    String signs = in.kindAt(at).text + in.kindAt(at + 1).text;
    if (in.kindAt(at).text.isEmpty() || in.kindAt(at + 1).text.isEmpty()) {
      return null;
    }
    if (!in.touchesNext(at)) {
      return switch (signs) {
        case ">=", "<=", "==", "&&", "||", "=>" ->
            advice(at, at + 1, "an operator has no space in it", "write '" + signs + "'");
        default -> null;
      };
    }
    String remedy =
        switch (signs) {
          case "->" ->
              is(at - 2, Token.CASE) || is(at - 4, Token.CASE) || is(at - 1, Token.DEFAULT)
                  ? "end a label with ':'"
                  : "a lambda is written with '=>', and a member follows '.'";
          case "<>" ->
              isDiamond(at) ? "name the element type, as in 'new List<int>()'" : "write '!='";
          case "**" -> "write 'Math.Pow(x, y)'";
          case "===" -> "write '=='";
          case "!==" -> "write '!='";
          case "=<" -> "write '<='";
          case ":=" -> "write '='";
          case "?:" -> "write '??'";
          case "..." ->
              "write '..' to spread a collection, and 'params' before a parameter's array type";
          default -> null;
        };
    return remedy == null ? null : lacking(at, at + 1, remedy);
  }

  private boolean isDiamond(int less) {
    return is(less - 2, Token.NEW)
        || (is(less + 2, Token.OPEN_PAREN) && is(less + 3, Token.CLOSE_PAREN));
  }

  private @Nullable Advice number(int at) {
    if (!is(at, Token.LITERAL) || !(in.valueAt(at) instanceof Number)) {
      return null;
    }
    if (is(at + 1, Token.PERCENT) && error == at + 2) {
      return percentage(at);
    }
    StringBuilder digits = new StringBuilder(quote(at, at + 1, "1"));
    int last = at;
    boolean grouped = true;
    while (last < at + REACH
        && is(last + 1, Token.COMMA)
        && in.touchesNext(last)
        && in.touchesNext(last + 1)
        && in.valueAt(last + 2) instanceof Number) {
      last += 2;
      String group = quote(last, last + 1, "000");
      grouped &= group.length() == 3 || group.indexOf('.') == 3;
      digits.append('_').append(group);
    }
    if (last == at) {
      return null;
    }
    String text = digits.toString();
    return advice(
        at,
        last,
        "a number has no commas",
        grouped
            ? "write '" + text.replace("_", "") + "' or '" + text + "'"
            : "write '" + text.replace('_', '.') + "'");
  }

  private Advice percentage(int number) {
    return advice(
        number,
        number + 1,
        "'%' is the remainder",
        "for a percentage, multiply and divide by 100: 'x * "
            + quote(number, number + 1, "10")
            + " / 100'");
  }

  private @Nullable Advice single() {
    if (word(error - 1).equals("of") && is(error - 2, Token.PERCENT) && error - 3 >= start) {
      return percentage(error - 3);
    }
    int opening = innermostOpening();
    return switch (in.peek()) {
      case ARROW -> arrow(opening);
      case COLON ->
          is(opening, Token.OPEN_BRACKET)
              ? advice(error, error, "':' makes no slice", "write '..', as in 'items[1..3]'")
              : initializerEntry(opening);
      case FORMAT ->
          advice(
              error,
              error,
              "in a hole, ':' starts the format",
              "put the conditional in parentheses: '{(a ? b : c)}'");
      case SEMICOLON ->
          is(opening, Token.OPEN_PAREN) && is(opening - 1, Token.NAME) && closesLater()
              ? new Advice(in.span(), "';' does not separate arguments", "write ','", true)
              : null;
      case OPEN_BRACE -> objectLiteral(error);
      case OPEN_PAREN -> error > start ? conversion(error - 1) : null;
      case OUT ->
          is(error - 1, Token.DOT) && word(error - 2).equals("system")
              ? advice(
                  error - 2,
                  is(error + 2, Token.NAME) ? error + 2 : error,
                  "'System.out' is Java's",
                  word(error + 2).equals("println") || word(error + 2).isEmpty()
                      ? "write 'Console.WriteLine'"
                      : "write 'Console.Write'")
              : null;
      case CLASS ->
          is(error - 1, Token.DOT) && is(error - 2, Token.NAME) && !in.atLineStart()
              ? lacking(
                  error - 1, error, "write 'typeof(" + quote(error - 2, error - 1, "T") + ")'")
              : null;
      default -> conversion(error);
    };
  }

  /** Python's "int(x)". Before a body, the type is a function's result instead. */
  private @Nullable Advice conversion(int type) {
    if (in.kindAt(type).builtinType() == null
        || is(type, Token.VOID)
        || is(type - 1, Token.NEW)
        || !is(type + 1, Token.OPEN_PAREN)
        || is(next(type + 1), Token.OPEN_BRACE)
        || is(next(type + 1), Token.ARROW)) {
      return null;
    }
    String name = word(type);
    return advice(
        type,
        type,
        "a type is no function",
        name.equals("string")
            ? "write 'value.ToString()'"
            : "cast a number with '("
                + name
                + ")x', or read a text with '"
                + name
                + ".Parse(text)'");
  }

  private @Nullable Advice arrow(int opening) {
    if (is(opening, Token.OPEN_BRACE)) {
      return error - 2 == opening && is(error - 1, Token.LITERAL) && !is(opening - 1, Token.SWITCH)
          ? advice(
              error,
              error,
              "'=>' makes no entry",
              "write 'new Dictionary<string, int> { [key] = value }'")
          : null;
    }
    // Before an arrow, a call's arguments pass for a lambda's parameters.
    int arrow =
        is(opening, Token.OPEN_PAREN) && is(next(opening), Token.ARROW) ? next(opening) : error;
    return in.valueAt(arrow + 1) instanceof Number
        ? advice(arrow, arrow, "'=>' makes a lambda", "compare with '>='")
        : null;
  }

  private @Nullable Advice initializerEntry(int brace) {
    boolean isInitializer =
        is(brace, Token.OPEN_BRACE)
            && (error - 2 == brace || is(error - 2, Token.COMMA))
            && (is(brace - 1, Token.NEW)
                || is(brace - 1, Token.GREATER)
                || is(brace - 2, Token.NEW)
                || is(brace - 2, Token.OPEN_PAREN)
                || word(brace - 1).equals("with"));
    if (!isInitializer) {
      return objectLiteral(brace);
    }
    String key = quote(error - 1, error, "key");
    return advice(
        error,
        error,
        "an initializer has no ':'",
        "write '" + (is(error - 1, Token.NAME) ? key : "[" + key + "]") + " = value'");
  }

  private @Nullable Advice objectLiteral(int brace) {
    boolean isValue =
        switch (in.kindAt(brace - 1)) {
          case ASSIGN, RETURN, OPEN_PAREN, COMMA, OPEN_BRACKET -> true;
          default -> false;
        };
    return isValue
            && is(brace, Token.OPEN_BRACE)
            && is(brace + 2, Token.COLON)
            && error <= brace + 2
        ? advice(
            brace,
            brace + 2,
            "braces alone make no object",
            "write 'new { Name = value }', or 'new Dictionary<string, int> { [key] = value }'")
        : null;
  }

  /** Tells whether the rest of the error's line closes a parenthesis that it did not open. */
  private boolean closesLater() {
    int at = error + 1;
    while (!is(at, Token.END) && !is(at, Token.CLOSE_PAREN) && !in.startsLine(at)) {
      at = next(at);
    }
    return is(at, Token.CLOSE_PAREN);
  }
}
