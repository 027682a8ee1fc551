package org.cblang.ast;

import org.cblang.source.Span;

/**
 * An expression in parentheses.
 *
 * @param span its place in the source
 * @param inner the expression
 */
public record ParenthesizedExpression(Span span, Expression inner) implements Expression {
  @Override
  public Kind kind() {
    return Kind.PARENTHESIZED;
  }

  /** Returns a copy with {@code inner} replaced. */
  public ParenthesizedExpression withInner(Expression inner) {
    return new ParenthesizedExpression(span, inner);
  }
}
