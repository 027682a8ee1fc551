package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.cblang.symbol.Type;

/** A type before a dot. Valid code never keeps one. */
public record BoundTypeName(Span span, Type type) implements BoundExpression {
  @Override
  public Kind kind() {
    return Kind.TYPE_NAME;
  }
}
