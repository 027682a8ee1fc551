package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/** A namespace before a dot. Valid code never keeps one. */
public record BoundNamespace(Span span, String name) implements BoundExpression {
  @Override
  public Type type() {
    return BuiltinType.VOID;
  }

  @Override
  public Kind kind() {
    return Kind.NAMESPACE;
  }
}
