package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.cblang.symbol.Type;

/** Gives a value of any type if it has this one when it runs, and otherwise null. */
public record BoundAs(Span span, Type type, BoundExpression operand) implements BoundExpression {
  @Override
  public Kind kind() {
    return Kind.AS;
  }
}
