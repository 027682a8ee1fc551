package org.cblang.ir;

import org.cblang.source.Span;
import org.cblang.symbol.GlobalSymbol;
import org.cblang.symbol.Type;

/**
 * Reads a value of the host's.
 *
 * @param span its place in the source
 * @param global its name and type
 */
public record IrGetGlobal(Span span, GlobalSymbol global) implements IrExpression {
  @Override
  public Type type() {
    return global.type();
  }

  @Override
  public Kind kind() {
    return Kind.GET_GLOBAL;
  }

  /** Returns a copy with another {@link #global}. */
  public IrGetGlobal withGlobal(GlobalSymbol global) {
    return new IrGetGlobal(span, global);
  }
}
