package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.cblang.symbol.Type;

/**
 * {@code left ?? right}.
 *
 * @param present stands for the left operand in {@code whenNotNull}, unwrapped if it is a nullable
 *     value
 */
public record BoundCoalesce(
    Span span,
    Type type,
    BoundExpression left,
    Variable present,
    BoundExpression whenNotNull,
    BoundExpression right)
    implements BoundExpression {
  @Override
  public Kind kind() {
    return Kind.COALESCE;
  }
}
