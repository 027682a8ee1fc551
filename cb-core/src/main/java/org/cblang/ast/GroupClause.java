package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code group element by key}.
 *
 * @param span its place in the source
 * @param element what goes into a group
 * @param key what chooses the group
 */
public record GroupClause(Span span, Expression element, Expression key) implements QueryClause {
  @Override
  public Kind kind() {
    return Kind.GROUP;
  }

  /** Returns a copy with {@code element} replaced. */
  public GroupClause withElement(Expression element) {
    return new GroupClause(span, element, key);
  }

  /** Returns a copy with {@code key} replaced. */
  public GroupClause withKey(Expression key) {
    return new GroupClause(span, element, key);
  }
}
