package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.cblang.symbol.Type;

/** The current object. In a struct it is a variable. */
public record BoundThis(Span span, Type type) implements BoundExpression {
  @Override
  public Kind kind() {
    return Kind.THIS;
  }
}
