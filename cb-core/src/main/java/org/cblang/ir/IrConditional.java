package org.cblang.ir;

import org.cblang.source.Span;
import org.cblang.symbol.Type;

/**
 * Evaluates one of two expressions.
 *
 * @param span its place in the source
 * @param type a type that both fit
 * @param condition a bool
 * @param whenTrue the value if it holds
 * @param whenFalse the value if not
 */
public record IrConditional(
    Span span, Type type, IrExpression condition, IrExpression whenTrue, IrExpression whenFalse)
    implements IrExpression {
  @Override
  public Kind kind() {
    return Kind.CONDITIONAL;
  }

  /** Returns a copy with another {@link #type}. */
  public IrConditional withType(Type type) {
    return new IrConditional(span, type, condition, whenTrue, whenFalse);
  }

  /** Returns a copy with another {@link #condition}. */
  public IrConditional withCondition(IrExpression condition) {
    return new IrConditional(span, type, condition, whenTrue, whenFalse);
  }

  /** Returns a copy with another {@link #whenTrue}. */
  public IrConditional withWhenTrue(IrExpression whenTrue) {
    return new IrConditional(span, type, condition, whenTrue, whenFalse);
  }

  /** Returns a copy with another {@link #whenFalse}. */
  public IrConditional withWhenFalse(IrExpression whenFalse) {
    return new IrConditional(span, type, condition, whenTrue, whenFalse);
  }
}
