package org.cblang.ir;

import org.cblang.source.Span;
import org.cblang.symbol.LocalSymbol;

/**
 * A handler of an {@link IrTry}. Faults and a host's exceptions are caught as library exceptions; a
 * stack overflow and a stop by a limit never are.
 *
 * @param span its place in the source
 * @param exception receives what was thrown, and has the type that is caught
 * @param body the handler
 */
public record IrCatch(Span span, LocalSymbol exception, IrBlock body) implements IrNode {

  /** Returns a copy with another {@link #exception}. */
  public IrCatch withException(LocalSymbol exception) {
    return new IrCatch(span, exception, body);
  }

  /** Returns a copy with another {@link #body}. */
  public IrCatch withBody(IrBlock body) {
    return new IrCatch(span, exception, body);
  }
}
