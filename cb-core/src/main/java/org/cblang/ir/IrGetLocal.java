package org.cblang.ir;

import org.cblang.source.Span;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.Type;

/**
 * Reads a local.
 *
 * @param span its place in the source
 * @param local the variable
 */
public record IrGetLocal(Span span, LocalSymbol local) implements IrExpression {
  @Override
  public Type type() {
    return local.type();
  }

  @Override
  public Kind kind() {
    return Kind.GET_LOCAL;
  }

  /** Returns a copy with another {@link #local}. */
  public IrGetLocal withLocal(LocalSymbol local) {
    return new IrGetLocal(span, local);
  }
}
