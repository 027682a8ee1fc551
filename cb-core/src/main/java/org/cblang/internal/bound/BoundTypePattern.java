package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.cblang.symbol.Type;

/** Matches if a temporary is not null and has a type when it runs. */
public record BoundTypePattern(Span span, Variable subject, Type tested) implements BoundPattern {
  @Override
  public Kind kind() {
    return Kind.TYPE;
  }
}
