package org.cblang.internal.bound;

import java.util.List;
import org.cblang.source.Span;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates each target's receiver and indexes, then the steps, and then assigns each target its
 * value (standard, 12.21.2).
 *
 * @param values without effects: the steps have left them in temporaries
 * @param result null if this is void
 */
public record BoundDeconstruction(
    Span span,
    Type type,
    List<BoundExpression> targets,
    List<Variable> temporaries,
    List<BoundExpression> steps,
    List<BoundExpression> values,
    @Nullable BoundExpression result)
    implements BoundExpression {
  @Override
  public Kind kind() {
    return Kind.DECONSTRUCTION;
  }
}
