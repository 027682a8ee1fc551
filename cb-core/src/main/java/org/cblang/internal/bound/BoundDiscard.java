package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.cblang.symbol.Type;

/** A {@code _} that is assigned, or passed as {@code out}. */
public record BoundDiscard(Span span, Type type) implements BoundExpression {
  @Override
  public Kind kind() {
    return Kind.DISCARD;
  }
}
