package org.cblang.ir;

import org.cblang.source.Span;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.Type;

/**
 * Assigns a local, and gives the value.
 *
 * @param span its place in the source
 * @param local the variable
 * @param value the value
 */
public record IrSetLocal(Span span, LocalSymbol local, IrExpression value) implements IrExpression {
  @Override
  public Type type() {
    return local.type();
  }

  @Override
  public Kind kind() {
    return Kind.SET_LOCAL;
  }

  /** Returns a copy with another {@link #local}. */
  public IrSetLocal withLocal(LocalSymbol local) {
    return new IrSetLocal(span, local, value);
  }

  /** Returns a copy with another {@link #value}. */
  public IrSetLocal withValue(IrExpression value) {
    return new IrSetLocal(span, local, value);
  }
}
