package org.cblang.ir;

import org.cblang.source.Span;
import org.cblang.symbol.Type;

/**
 * A unary operator. Integers wrap.
 *
 * @param span its place in the source
 * @param type the operand's type
 * @param operator the operator
 * @param operand an int, long, float, double or bool
 */
public record IrUnary(Span span, Type type, IrUnaryOperator operator, IrExpression operand)
    implements IrExpression {
  @Override
  public Kind kind() {
    return Kind.UNARY;
  }

  /** Returns a copy with another {@link #type}. */
  public IrUnary withType(Type type) {
    return new IrUnary(span, type, operator, operand);
  }

  /** Returns a copy with another {@link #operator}. */
  public IrUnary withOperator(IrUnaryOperator operator) {
    return new IrUnary(span, type, operator, operand);
  }

  /** Returns a copy with another {@link #operand}. */
  public IrUnary withOperand(IrExpression operand) {
    return new IrUnary(span, type, operator, operand);
  }
}
