package org.cblang.ir;

import java.util.List;
import org.cblang.source.Span;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.jspecify.annotations.Nullable;

/**
 * A method. One that reaches its end returns zero, false or null. A constructor whose class has a
 * parent other than {@code object} calls one other constructor on {@code this}, as a statement of
 * its outermost block, and before that uses {@code this} only to set its own fields. The span is
 * the name's.
 *
 * @param span its place in the source
 * @param symbol its signature
 * @param parameters its parameters
 * @param body null if it is abstract
 */
public record IrMethod(
    Span span, MethodSymbol symbol, List<LocalSymbol> parameters, @Nullable IrBlock body)
    implements IrNode {
  /** Copies the collections. */
  public IrMethod {
    parameters = List.copyOf(parameters);
  }

  /** Returns this method with another body. */
  public IrMethod withBody(@Nullable IrBlock body) {
    return new IrMethod(span, symbol, parameters, body);
  }

  /** Returns a copy with another {@link #symbol}. */
  public IrMethod withSymbol(MethodSymbol symbol) {
    return new IrMethod(span, symbol, parameters, body);
  }

  /** Returns a copy with another {@link #parameters}. */
  public IrMethod withParameters(List<LocalSymbol> parameters) {
    return new IrMethod(span, symbol, parameters, body);
  }
}
