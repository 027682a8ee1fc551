package org.cblang.internal.bound;

import java.util.List;
import org.cblang.source.Span;
import org.cblang.symbol.Type;

/**
 * Evaluates steps for their effects, and then a value, which may be void.
 *
 * @param temporaries each assigned by a {@link BoundAssignment} before it is read
 */
public record BoundSequence(
    Span span, List<Variable> temporaries, List<BoundExpression> steps, BoundExpression value)
    implements BoundExpression {
  @Override
  public Type type() {
    return value.type();
  }

  @Override
  public Kind kind() {
    return Kind.SEQUENCE;
  }
}
