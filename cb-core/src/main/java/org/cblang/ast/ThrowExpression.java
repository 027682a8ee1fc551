package org.cblang.ast;

import org.cblang.source.Span;

/**
 * A {@code throw} where a value is due.
 *
 * @param span its place in the source
 * @param exception what is thrown
 */
public record ThrowExpression(Span span, Expression exception) implements Expression {
  @Override
  public Kind kind() {
    return Kind.THROW;
  }

  /** Returns a copy with {@code exception} replaced. */
  public ThrowExpression withException(Expression exception) {
    return new ThrowExpression(span, exception);
  }
}
