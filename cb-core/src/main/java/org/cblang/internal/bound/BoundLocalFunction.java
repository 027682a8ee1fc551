package org.cblang.internal.bound;

import org.cblang.source.Span;

/** Declares a function, which all of its block can call. */
public record BoundLocalFunction(Span span, BoundFunction function) implements BoundStatement {
  @Override
  public Kind kind() {
    return Kind.LOCAL_FUNCTION;
  }
}
