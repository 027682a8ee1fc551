package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.cblang.symbol.Type;

/**
 * The default value of a struct, a nullable value type or a type parameter.
 *
 * @param neverNull whether this is instead an empty string or a new sized array of such defaults
 */
public record BoundDefault(Span span, Type type, boolean neverNull) implements BoundExpression {
  @Override
  public Kind kind() {
    return Kind.DEFAULT;
  }
}
