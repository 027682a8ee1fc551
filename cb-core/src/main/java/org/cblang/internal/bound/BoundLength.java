package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/** The length of an array of rank 1. */
public record BoundLength(Span span, BoundExpression array) implements BoundExpression {
  @Override
  public Type type() {
    return BuiltinType.INT;
  }

  @Override
  public Kind kind() {
    return Kind.LENGTH;
  }
}
