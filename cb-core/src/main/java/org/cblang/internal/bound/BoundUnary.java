package org.cblang.internal.bound;

import org.cblang.internal.model.Operator;
import org.cblang.source.Span;
import org.cblang.symbol.Type;

/**
 * A predefined unary operator, on a bool or on a number of 32 bits or more. It is lifted if the
 * operand is nullable.
 */
public record BoundUnary(
    Span span, Type type, Operator operator, BoundExpression operand, Overflow overflow)
    implements BoundExpression {
  @Override
  public Kind kind() {
    return Kind.UNARY;
  }
}
