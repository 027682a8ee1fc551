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
}
