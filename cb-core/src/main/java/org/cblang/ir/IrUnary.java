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
}
