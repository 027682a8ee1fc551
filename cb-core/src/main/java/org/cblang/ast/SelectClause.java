package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code select value}.
 *
 * @param span its place in the source
 * @param value the result for each element
 */
public record SelectClause(Span span, Expression value) implements QueryClause {
  @Override
  public Kind kind() {
    return Kind.SELECT;
  }

  /** Returns a copy with {@code value} replaced. */
  public SelectClause withValue(Expression value) {
    return new SelectClause(span, value);
  }
}
