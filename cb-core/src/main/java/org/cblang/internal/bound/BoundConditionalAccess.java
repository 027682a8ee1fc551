package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.cblang.symbol.Type;

/**
 * {@code a?.b}, and a lifted conversion: null, or nothing if void, when the receiver is null.
 *
 * @param present stands for the receiver in {@code whenNotNull}, unwrapped if it is a nullable
 *     value
 * @param whenNotNull has this type
 */
public record BoundConditionalAccess(
    Span span, Type type, BoundExpression receiver, Variable present, BoundExpression whenNotNull)
    implements BoundExpression {
  @Override
  public Kind kind() {
    return Kind.CONDITIONAL_ACCESS;
  }
}
