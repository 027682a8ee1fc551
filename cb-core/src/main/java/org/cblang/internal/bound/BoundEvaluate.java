package org.cblang.internal.bound;

import org.cblang.source.Span;

/** Evaluates an expression and drops its value. */
public record BoundEvaluate(Span span, BoundExpression expression) implements BoundStatement {
  @Override
  public Kind kind() {
    return Kind.EVALUATE;
  }
}
