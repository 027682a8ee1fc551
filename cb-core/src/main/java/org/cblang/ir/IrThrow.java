package org.cblang.ir;

import org.cblang.source.Span;

/**
 * Throws an exception; throwing null is the fault NullReference.
 *
 * @param span its place in the source
 * @param exception the exception
 * @param rethrow whether it keeps the stack of its first throw
 */
public record IrThrow(Span span, IrExpression exception, boolean rethrow) implements IrStatement {
  @Override
  public Kind kind() {
    return Kind.THROW;
  }

  /** Returns a copy with another {@link #exception}. */
  public IrThrow withException(IrExpression exception) {
    return new IrThrow(span, exception, rethrow);
  }

  /** Returns a copy with another {@link #rethrow}. */
  public IrThrow withRethrow(boolean rethrow) {
    return new IrThrow(span, exception, rethrow);
  }
}
