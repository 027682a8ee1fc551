package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.cblang.symbol.Type;

/** Evaluates one of two expressions, which have this type or are both void. */
public record BoundConditional(
    Span span,
    Type type,
    BoundExpression condition,
    BoundExpression whenTrue,
    BoundExpression whenFalse)
    implements BoundExpression {
  @Override
  public Kind kind() {
    return Kind.CONDITIONAL;
  }
}
