package org.cblang.ir;

import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;

/**
 * Makes an array of zeros, falses or nulls. A negative length is the fault Overflow.
 *
 * @param span its place in the source
 * @param type its type
 * @param length an int
 */
public record IrNewArray(Span span, ArrayType type, IrExpression length) implements IrExpression {
  @Override
  public Kind kind() {
    return Kind.NEW_ARRAY;
  }

  /** Returns a copy with another {@link #type}. */
  public IrNewArray withType(ArrayType type) {
    return new IrNewArray(span, type, length);
  }

  /** Returns a copy with another {@link #length}. */
  public IrNewArray withLength(IrExpression length) {
    return new IrNewArray(span, type, length);
  }
}
