package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code into name}, which continues a query after a {@code select} or {@code group}.
 *
 * @param span its place in the source
 * @param name the one range variable from here on
 */
public record IntoClause(Span span, Identifier name) implements QueryClause {
  @Override
  public Kind kind() {
    return Kind.INTO;
  }

  /** Returns a copy with {@code name} replaced. */
  public IntoClause withName(Identifier name) {
    return new IntoClause(span, name);
  }
}
