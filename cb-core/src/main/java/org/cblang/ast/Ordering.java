package org.cblang.ast;

import org.cblang.source.Span;

/**
 * One key of an {@link OrderByClause}.
 *
 * @param span its place in the source
 * @param key the key
 * @param isDescending whether the greatest comes first
 */
public record Ordering(Span span, Expression key, boolean isDescending) implements Node {
  /** Returns a copy with {@code key} replaced. */
  public Ordering withKey(Expression key) {
    return new Ordering(span, key, isDescending);
  }

  /** Returns a copy with {@code isDescending} replaced. */
  public Ordering withDescending(boolean isDescending) {
    return new Ordering(span, key, isDescending);
  }
}
