package org.cblang.internal.parse;

import org.cblang.ast.ErrorExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.LiteralExpression;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;

/** The literals that all parsers read alike. */
public final class Literals {
  private Literals() {}

  /** literal = number | string | char | "true" | "false" | "null" */
  public static Expression literal(Cursor in) {
    Object value =
        switch (in.peek()) {
          case TRUE -> true;
          case FALSE -> false;
          case NULL -> null;
          default -> in.value();
        };
    if (value instanceof Unsigned number) {
      return new LiteralExpression(in.take(), number.bits(), number.type());
    }
    if (!in.at(Token.LEAST_MAGNITUDE)) {
      return new LiteralExpression(in.take(), value);
    }
    if (in.has(Feature.GENERAL_NUMBERS)) {
      return value instanceof Integer
          ? new LiteralExpression(in.take(), 1L << 31, BuiltinType.UINT32)
          : new LiteralExpression(in.take(), value, BuiltinType.UINT64);
    }
    if (value instanceof Integer && in.context.has(Feature.LONG)) {
      return new LiteralExpression(in.take(), -(long) Integer.MIN_VALUE);
    }
    in.context.report(
        SyntaxProblem.NUMBER_TOO_LARGE, in.span(), value instanceof Integer ? "an int" : "a long");
    return new ErrorExpression(in.take());
  }

  /** Tells whether the unary minus here is the sign of the least int or long. */
  public static boolean atLeastValue(Cursor in) {
    return in.at(Token.MINUS) && in.peek(1) == Token.LEAST_MAGNITUDE && in.peek(2) != Token.DOT;
  }

  public static Expression leastValue(Cursor in) {
    Span sign = in.take();
    Object value = in.value();
    return new LiteralExpression(sign.to(in.take()), value);
  }
}
