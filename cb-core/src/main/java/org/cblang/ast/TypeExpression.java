package org.cblang.ast;

import org.cblang.source.Span;

/**
 * What can only be a type, before a dot, as in {@code int.Parse}.
 *
 * @param span its place in the source
 * @param type the type
 */
public record TypeExpression(Span span, TypeName type) implements Expression {
  @Override
  public Kind kind() {
    return Kind.TYPE;
  }

  /** Returns a copy with {@code type} replaced. */
  public TypeExpression withType(TypeName type) {
    return new TypeExpression(span, type);
  }
}
