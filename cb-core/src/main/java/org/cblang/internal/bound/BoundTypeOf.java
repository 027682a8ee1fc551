package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.cblang.symbol.Type;

/** {@code typeof}. An unbound generic type has no arguments. */
public record BoundTypeOf(Span span, Type type, Type operand) implements BoundExpression {
  @Override
  public Kind kind() {
    return Kind.TYPE_OF;
  }
}
