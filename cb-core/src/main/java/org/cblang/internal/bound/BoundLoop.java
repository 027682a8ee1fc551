package org.cblang.internal.bound;

import java.util.List;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A {@code while}, {@code do} or {@code for} loop.
 *
 * @param next where {@code continue} goes
 * @param variables those that the condition declares, new in each pass
 * @param condition null to go on for ever
 */
public record BoundLoop(
    Span span,
    Label exit,
    Label next,
    List<Variable> variables,
    @Nullable BoundExpression condition,
    BoundBlock body,
    @Nullable BoundBlock update,
    boolean bodyFirst)
    implements BoundStatement {
  @Override
  public Kind kind() {
    return Kind.LOOP;
  }
}
