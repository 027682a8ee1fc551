package org.cblang.internal.bound;

import org.cblang.source.Span;

/** A {@code break}, {@code continue} or {@code goto}. */
public record BoundJump(Span span, Label target) implements BoundStatement {
  @Override
  public Kind kind() {
    return Kind.JUMP;
  }
}
