package org.cblang.ir;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Leaves the method.
 *
 * @param span its place in the source
 * @param value the result, null in a void method
 */
public record IrReturn(Span span, @Nullable IrExpression value) implements IrStatement {
  @Override
  public Kind kind() {
    return Kind.RETURN;
  }

  /** Returns a copy with another {@link #value}. */
  public IrReturn withValue(@Nullable IrExpression value) {
    return new IrReturn(span, value);
  }
}
