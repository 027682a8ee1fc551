package org.cblang.ir;

import org.cblang.source.Span;
import org.cblang.symbol.Type;

/**
 * A conversion.
 *
 * @param span its place in the source
 * @param type the type it gives
 * @param conversion how
 * @param operand the value
 */
public record IrConvert(Span span, Type type, IrConversion conversion, IrExpression operand)
    implements IrExpression {
  @Override
  public Kind kind() {
    return Kind.CONVERT;
  }

  /** Returns a copy with another {@link #type}. */
  public IrConvert withType(Type type) {
    return new IrConvert(span, type, conversion, operand);
  }

  /** Returns a copy with another {@link #conversion}. */
  public IrConvert withConversion(IrConversion conversion) {
    return new IrConvert(span, type, conversion, operand);
  }

  /** Returns a copy with another {@link #operand}. */
  public IrConvert withOperand(IrExpression operand) {
    return new IrConvert(span, type, conversion, operand);
  }
}
