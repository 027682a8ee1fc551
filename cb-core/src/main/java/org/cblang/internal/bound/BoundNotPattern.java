package org.cblang.internal.bound;

import org.cblang.source.Span;

/** Matches if another pattern does not. */
public record BoundNotPattern(Span span, BoundPattern negated) implements BoundPattern {
  @Override
  public Kind kind() {
    return Kind.NOT;
  }
}
