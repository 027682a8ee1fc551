package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code condition ? whenTrue : whenFalse}.
 *
 * @param span its place in the source
 * @param condition the condition
 * @param whenTrue the value if it holds
 * @param whenFalse the value if not
 */
public record ConditionalExpression(
    Span span, Expression condition, Expression whenTrue, Expression whenFalse)
    implements Expression {
  @Override
  public Kind kind() {
    return Kind.CONDITIONAL;
  }

  /** Returns a copy with {@code condition} replaced. */
  public ConditionalExpression withCondition(Expression condition) {
    return new ConditionalExpression(span, condition, whenTrue, whenFalse);
  }

  /** Returns a copy with {@code whenTrue} replaced. */
  public ConditionalExpression withWhenTrue(Expression whenTrue) {
    return new ConditionalExpression(span, condition, whenTrue, whenFalse);
  }

  /** Returns a copy with {@code whenFalse} replaced. */
  public ConditionalExpression withWhenFalse(Expression whenFalse) {
    return new ConditionalExpression(span, condition, whenTrue, whenFalse);
  }
}
