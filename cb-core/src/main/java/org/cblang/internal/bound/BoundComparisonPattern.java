package org.cblang.internal.bound;

import org.cblang.internal.model.Operator;
import org.cblang.source.Span;

/**
 * Compares a temporary with a value of its own type. NaN equals itself here.
 *
 * @param operator {@code EQUAL} or an ordering
 * @param value a {@link BoundConstant} other than null, or the {@link BoundField} of a host's enum
 *     constant
 */
public record BoundComparisonPattern(
    Span span, Variable subject, Operator operator, BoundExpression value) implements BoundPattern {
  @Override
  public Kind kind() {
    return Kind.COMPARISON;
  }
}
