package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * {@code orderby a, b descending}.
 *
 * @param span its place in the source
 * @param orderings at least one
 */
public record OrderByClause(Span span, List<Ordering> orderings) implements QueryClause {
  /** Copies the collections. */
  public OrderByClause {
    orderings = List.copyOf(orderings);
  }

  @Override
  public Kind kind() {
    return Kind.ORDER_BY;
  }

  /** Returns a copy with {@code orderings} replaced. */
  public OrderByClause withOrderings(List<Ordering> orderings) {
    return new OrderByClause(span, orderings);
  }
}
