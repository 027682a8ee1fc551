package org.cblang.ir;

import org.cblang.source.Span;

/**
 * Evaluates an expression and drops its value.
 *
 * @param span its place in the source
 * @param expression the expression, which may be void
 */
public record IrEvaluate(Span span, IrExpression expression) implements IrStatement {
  @Override
  public Kind kind() {
    return Kind.EVALUATE;
  }

  /** Returns a copy with another {@link #expression}. */
  public IrEvaluate withExpression(IrExpression expression) {
    return new IrEvaluate(span, expression);
  }
}
