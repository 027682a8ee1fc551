package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.cblang.symbol.Type;

/** A local, parameter or temporary, to read or assign. */
public record BoundVariable(Span span, Variable variable) implements BoundExpression {
  @Override
  public Type type() {
    return variable.type();
  }

  @Override
  public Kind kind() {
    return Kind.VARIABLE;
  }
}
