package org.cblang.ir;

import java.util.List;
import org.cblang.source.Span;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * A call. A null receiver faults after the arguments are evaluated.
 *
 * @param span its place in the source
 * @param receiver null for a static method, and primitive for a primitive's method
 * @param method the method
 * @param arguments one for each parameter
 * @param exact true to run this very method on {@code this} rather than an override, as {@code
 *     base.M()} and a constructor's call of another do
 */
public record IrCall(
    Span span,
    @Nullable IrExpression receiver,
    MethodSymbol method,
    List<IrExpression> arguments,
    boolean exact)
    implements IrExpression {
  /** Copies the collections. */
  public IrCall {
    arguments = List.copyOf(arguments);
  }

  @Override
  public Type type() {
    return method.erasedResultType();
  }

  @Override
  public Kind kind() {
    return Kind.CALL;
  }

  /** Returns a copy with another {@link #receiver}. */
  public IrCall withReceiver(@Nullable IrExpression receiver) {
    return new IrCall(span, receiver, method, arguments, exact);
  }

  /** Returns a copy with another {@link #method}. */
  public IrCall withMethod(MethodSymbol method) {
    return new IrCall(span, receiver, method, arguments, exact);
  }

  /** Returns a copy with another {@link #arguments}. */
  public IrCall withArguments(List<IrExpression> arguments) {
    return new IrCall(span, receiver, method, arguments, exact);
  }

  /** Returns a copy with another {@link #exact}. */
  public IrCall withExact(boolean exact) {
    return new IrCall(span, receiver, method, arguments, exact);
  }
}
