package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * A query, with its continuations side by side so that a long one is not a deep tree.
 *
 * @param span its place in the source
 * @param clauses in order, from a {@link FromClause} to a {@link SelectClause} or {@link
 *     GroupClause}
 */
public record QueryExpression(Span span, List<QueryClause> clauses) implements Expression {
  /** Copies the collections. */
  public QueryExpression {
    clauses = List.copyOf(clauses);
  }

  @Override
  public Kind kind() {
    return Kind.QUERY;
  }

  /** Returns a copy with {@code clauses} replaced. */
  public QueryExpression withClauses(List<QueryClause> clauses) {
    return new QueryExpression(span, clauses);
  }
}
