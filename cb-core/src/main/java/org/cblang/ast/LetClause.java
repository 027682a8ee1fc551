package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code let name = value}.
 *
 * @param span its place in the source
 * @param name the range variable
 * @param value its value
 */
public record LetClause(Span span, Identifier name, Expression value) implements QueryClause {
  @Override
  public Kind kind() {
    return Kind.LET;
  }

  /** Returns a copy with {@code name} replaced. */
  public LetClause withName(Identifier name) {
    return new LetClause(span, name, value);
  }

  /** Returns a copy with {@code value} replaced. */
  public LetClause withValue(Expression value) {
    return new LetClause(span, name, value);
  }
}
