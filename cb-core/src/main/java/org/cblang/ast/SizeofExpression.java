package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code sizeof(Type)}.
 *
 * @param span its place in the source
 * @param type the type
 */
public record SizeofExpression(Span span, TypeName type) implements Expression {
  @Override
  public Kind kind() {
    return Kind.SIZEOF;
  }

  /** Returns a copy with {@code type} replaced. */
  public SizeofExpression withType(TypeName type) {
    return new SizeofExpression(span, type);
  }
}
