package org.cblang.ast;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code default(Type)} or {@code default}.
 *
 * @param span its place in the source
 * @param type the type, if given
 */
public record DefaultExpression(Span span, @Nullable TypeName type) implements Expression {
  @Override
  public Kind kind() {
    return Kind.DEFAULT;
  }

  /** Returns a copy with {@code type} replaced. */
  public DefaultExpression withType(@Nullable TypeName type) {
    return new DefaultExpression(span, type);
  }
}
