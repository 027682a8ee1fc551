package org.cblang.ir;

import org.cblang.source.Span;
import org.cblang.symbol.Type;

/**
 * A binary operator. Both operands have one type (int, long, float, double or bool), unless the
 * operator says otherwise.
 *
 * @param span its place in the source
 * @param type bool for a comparison, and otherwise the left operand's type
 * @param left evaluated first
 * @param operator the operator
 * @param right evaluated second
 */
public record IrBinary(
    Span span, Type type, IrExpression left, IrBinaryOperator operator, IrExpression right)
    implements IrExpression {
  @Override
  public Kind kind() {
    return Kind.BINARY;
  }

  /** Returns a copy with another {@link #type}. */
  public IrBinary withType(Type type) {
    return new IrBinary(span, type, left, operator, right);
  }

  /** Returns a copy with another {@link #left}. */
  public IrBinary withLeft(IrExpression left) {
    return new IrBinary(span, type, left, operator, right);
  }

  /** Returns a copy with another {@link #operator}. */
  public IrBinary withOperator(IrBinaryOperator operator) {
    return new IrBinary(span, type, left, operator, right);
  }

  /** Returns a copy with another {@link #right}. */
  public IrBinary withRight(IrExpression right) {
    return new IrBinary(span, type, left, operator, right);
  }
}
