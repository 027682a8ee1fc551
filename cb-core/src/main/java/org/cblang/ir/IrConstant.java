package org.cblang.ir;

import org.cblang.source.Span;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * A constant. Equal string constants are one object.
 *
 * @param span its place in the source
 * @param type its type
 * @param value the box of that type, a string, or null
 */
public record IrConstant(Span span, Type type, @Nullable Object value) implements IrExpression {
  @Override
  public Kind kind() {
    return Kind.CONSTANT;
  }

  /** Returns a copy with another {@link #type}. */
  public IrConstant withType(Type type) {
    return new IrConstant(span, type, value);
  }

  /** Returns a copy with another {@link #value}. */
  public IrConstant withValue(@Nullable Object value) {
    return new IrConstant(span, type, value);
  }
}
