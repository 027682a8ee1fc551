package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/** Tells whether a reference, a nullable value or a value of a type parameter is null. */
public record BoundIsNull(Span span, BoundExpression operand) implements BoundExpression {
  @Override
  public Type type() {
    return BuiltinType.BOOL;
  }

  @Override
  public Kind kind() {
    return Kind.IS_NULL;
  }
}
