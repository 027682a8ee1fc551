package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.cblang.symbol.Type;

/** A {@code throw} where a value of this type is due. */
public record BoundThrowExpression(Span span, Type type, BoundExpression exception)
    implements BoundExpression {
  @Override
  public Kind kind() {
    return Kind.THROW_EXPRESSION;
  }
}
