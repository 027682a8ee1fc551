package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.cblang.symbol.GlobalSymbol;
import org.cblang.symbol.Type;

/** A value that the host supplies under a name. */
public record BoundGlobal(Span span, GlobalSymbol global) implements BoundExpression {
  @Override
  public Type type() {
    return global.type();
  }

  @Override
  public Kind kind() {
    return Kind.GLOBAL;
  }
}
