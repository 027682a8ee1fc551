package org.cblang.ast;

import org.cblang.source.Span;

/**
 * An expression that is run for its effect.
 *
 * @param span its place in the source
 * @param expression the expression
 */
public record ExpressionStatement(Span span, Expression expression) implements Statement {
  @Override
  public Kind kind() {
    return Kind.EXPRESSION;
  }

  /** Returns a copy with {@code expression} replaced. */
  public ExpressionStatement withExpression(Expression expression) {
    return new ExpressionStatement(span, expression);
  }
}
