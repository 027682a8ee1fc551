package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** Leaves the function; in an iterator, {@code yield break}. */
public record BoundReturn(Span span, @Nullable BoundExpression value) implements BoundStatement {
  @Override
  public Kind kind() {
    return Kind.RETURN;
  }
}
