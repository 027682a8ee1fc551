package org.cblang.internal.bound;

import java.util.List;
import org.cblang.source.Span;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Gives the value of the first arm that matches. The enclosing scope lists the variables that the
 * arms declare.
 *
 * @param unmatched throws; null if the last arm takes all that is left
 */
public record BoundSwitchExpression(
    Span span,
    Type type,
    BoundInput input,
    List<BoundArm> arms,
    @Nullable BoundExpression unmatched)
    implements BoundExpression {
  @Override
  public Kind kind() {
    return Kind.SWITCH;
  }
}
