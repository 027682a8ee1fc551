package org.cblang.internal.bound;

import org.cblang.internal.model.MethodInstance;
import org.cblang.source.Span;
import org.cblang.symbol.Type;

/**
 * A new delegate, or instance of a host's functional interface, that runs an anonymous function.
 *
 * @param invoke the one method of the type
 */
public record BoundLambda(Span span, Type type, BoundFunction function, MethodInstance invoke)
    implements BoundExpression {
  @Override
  public Kind kind() {
    return Kind.LAMBDA;
  }
}
