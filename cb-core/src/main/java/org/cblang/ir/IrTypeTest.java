package org.cblang.ir;

import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/**
 * Tells whether a reference is not null and has a type.
 *
 * @param span its place in the source
 * @param operand a reference
 * @param tested a reference type, or a primitive one for its box
 */
public record IrTypeTest(Span span, IrExpression operand, Type tested) implements IrExpression {
  @Override
  public Type type() {
    return BuiltinType.BOOL;
  }

  @Override
  public Kind kind() {
    return Kind.TYPE_TEST;
  }

  /** Returns a copy with another {@link #operand}. */
  public IrTypeTest withOperand(IrExpression operand) {
    return new IrTypeTest(span, operand, tested);
  }

  /** Returns a copy with another {@link #tested}. */
  public IrTypeTest withTested(Type tested) {
    return new IrTypeTest(span, operand, tested);
  }
}
