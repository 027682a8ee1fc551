package org.cblang.internal.bound;

import org.cblang.internal.model.MethodInstance;
import org.cblang.source.Span;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * A new delegate, or instance of a host's functional interface, that calls a method or local
 * function. Parameters and results differ at most by a reference conversion or a host's box.
 *
 * @param receiver evaluated now; the first argument if the method is an extension
 * @param invoke the one method of the type
 */
public record BoundMethodDelegate(
    Span span,
    Type type,
    @Nullable BoundExpression receiver,
    MethodInstance method,
    boolean exact,
    MethodInstance invoke)
    implements BoundExpression {
  @Override
  public Kind kind() {
    return Kind.METHOD_DELEGATE;
  }
}
