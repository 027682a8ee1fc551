package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code where condition}, in a query.
 *
 * @param span its place in the source
 * @param condition the condition
 */
public record WhereClause(Span span, Expression condition) implements QueryClause {
  @Override
  public Kind kind() {
    return Kind.WHERE;
  }

  /** Returns a copy with {@code condition} replaced. */
  public WhereClause withCondition(Expression condition) {
    return new WhereClause(span, condition);
  }
}
