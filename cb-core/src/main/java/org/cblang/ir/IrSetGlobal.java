package org.cblang.ir;

import org.cblang.source.Span;
import org.cblang.symbol.GlobalSymbol;
import org.cblang.symbol.Type;

/**
 * Assigns a variable of the host's, and gives the value.
 *
 * @param span its place in the source
 * @param global its name and type
 * @param value the value
 */
public record IrSetGlobal(Span span, GlobalSymbol global, IrExpression value)
    implements IrExpression {
  @Override
  public Type type() {
    return global.type();
  }

  @Override
  public Kind kind() {
    return Kind.SET_GLOBAL;
  }

  /** Returns a copy with another {@link #global}. */
  public IrSetGlobal withGlobal(GlobalSymbol global) {
    return new IrSetGlobal(span, global, value);
  }

  /** Returns a copy with another {@link #value}. */
  public IrSetGlobal withValue(IrExpression value) {
    return new IrSetGlobal(span, global, value);
  }
}
