package org.cblang.ir;

import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.Type;

/**
 * Assigns an element, and gives the value. A null array or a bad index faults after the value is
 * evaluated.
 *
 * @param span its place in the source
 * @param array the array
 * @param index an int, from 0
 * @param value the value
 */
public record IrSetElement(Span span, IrExpression array, IrExpression index, IrExpression value)
    implements IrExpression {
  @Override
  public Type type() {
    return ((ArrayType) array.type()).element();
  }

  @Override
  public Kind kind() {
    return Kind.SET_ELEMENT;
  }

  /** Returns a copy with another {@link #array}. */
  public IrSetElement withArray(IrExpression array) {
    return new IrSetElement(span, array, index, value);
  }

  /** Returns a copy with another {@link #index}. */
  public IrSetElement withIndex(IrExpression index) {
    return new IrSetElement(span, array, index, value);
  }

  /** Returns a copy with another {@link #value}. */
  public IrSetElement withValue(IrExpression value) {
    return new IrSetElement(span, array, index, value);
  }
}
