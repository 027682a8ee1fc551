package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code checked(inner)} or {@code unchecked(inner)}.
 *
 * @param span its place in the source
 * @param isChecked false for {@code unchecked}
 * @param inner the expression
 */
public record CheckedExpression(Span span, boolean isChecked, Expression inner)
    implements Expression {
  @Override
  public Kind kind() {
    return Kind.CHECKED;
  }

  /** Returns a copy with {@code isChecked} replaced. */
  public CheckedExpression withChecked(boolean isChecked) {
    return new CheckedExpression(span, isChecked, inner);
  }

  /** Returns a copy with {@code inner} replaced. */
  public CheckedExpression withInner(Expression inner) {
    return new CheckedExpression(span, isChecked, inner);
  }
}
