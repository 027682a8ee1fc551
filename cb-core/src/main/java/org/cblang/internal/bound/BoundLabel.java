package org.cblang.internal.bound;

import org.cblang.source.Span;

/** The place in its block that a {@code goto} goes to. */
public record BoundLabel(Span span, Label label) implements BoundStatement {
  @Override
  public Kind kind() {
    return Kind.LABEL;
  }
}
