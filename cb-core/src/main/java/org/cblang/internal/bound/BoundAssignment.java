package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.cblang.symbol.Type;

/** Stores a value of the target's type, and gives it. */
public record BoundAssignment(Span span, BoundExpression target, BoundExpression value)
    implements BoundExpression {
  @Override
  public Type type() {
    return target.type();
  }

  @Override
  public Kind kind() {
    return Kind.ASSIGNMENT;
  }
}
