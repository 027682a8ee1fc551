package org.cblang.internal.bound;

import org.cblang.source.Span;

/** Matches if a temporary is null. */
public record BoundNullPattern(Span span, Variable subject) implements BoundPattern {
  @Override
  public Kind kind() {
    return Kind.NULL;
  }
}
