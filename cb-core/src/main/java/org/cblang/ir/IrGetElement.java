package org.cblang.ir;

import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.Type;

/**
 * Reads an element.
 *
 * @param span its place in the source
 * @param array the array
 * @param index an int, from 0
 */
public record IrGetElement(Span span, IrExpression array, IrExpression index)
    implements IrExpression {
  @Override
  public Type type() {
    return ((ArrayType) array.type()).element();
  }

  @Override
  public Kind kind() {
    return Kind.GET_ELEMENT;
  }

  /** Returns a copy with another {@link #array}. */
  public IrGetElement withArray(IrExpression array) {
    return new IrGetElement(span, array, index);
  }

  /** Returns a copy with another {@link #index}. */
  public IrGetElement withIndex(IrExpression index) {
    return new IrGetElement(span, array, index);
  }
}
