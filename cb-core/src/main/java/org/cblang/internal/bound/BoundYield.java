package org.cblang.internal.bound;

import org.cblang.source.Span;

/** {@code yield return}. */
public record BoundYield(Span span, BoundExpression value) implements BoundStatement {
  @Override
  public Kind kind() {
    return Kind.YIELD;
  }
}
