package org.cblang.ast;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code from Type name in source}.
 *
 * @param span its place in the source
 * @param type the type that each element is cast to, if given
 * @param name the range variable
 * @param source the sequence
 */
public record FromClause(Span span, @Nullable TypeName type, Identifier name, Expression source)
    implements QueryClause {
  @Override
  public Kind kind() {
    return Kind.FROM;
  }

  /** Returns a copy with {@code type} replaced. */
  public FromClause withType(@Nullable TypeName type) {
    return new FromClause(span, type, name, source);
  }

  /** Returns a copy with {@code name} replaced. */
  public FromClause withName(Identifier name) {
    return new FromClause(span, type, name, source);
  }

  /** Returns a copy with {@code source} replaced. */
  public FromClause withSource(Expression source) {
    return new FromClause(span, type, name, source);
  }
}
