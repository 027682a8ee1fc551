package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.cblang.symbol.Type;

/** The copy of a record class that {@code with} starts from. */
public record BoundClone(Span span, BoundExpression record) implements BoundExpression {
  @Override
  public Type type() {
    return record.type();
  }

  @Override
  public Kind kind() {
    return Kind.CLONE;
  }
}
