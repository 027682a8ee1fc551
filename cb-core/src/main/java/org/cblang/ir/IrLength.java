package org.cblang.ir;

import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/**
 * The length of an array.
 *
 * @param span its place in the source
 * @param array the array
 */
public record IrLength(Span span, IrExpression array) implements IrExpression {
  @Override
  public Type type() {
    return BuiltinType.INT;
  }

  @Override
  public Kind kind() {
    return Kind.LENGTH;
  }

  /** Returns a copy with another {@link #array}. */
  public IrLength withArray(IrExpression array) {
    return new IrLength(span, array);
  }
}
