package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** Throws an exception, or with none the one that the nearest handler caught. */
public record BoundThrow(Span span, @Nullable BoundExpression exception) implements BoundStatement {
  @Override
  public Kind kind() {
    return Kind.THROW;
  }
}
