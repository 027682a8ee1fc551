package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code typeof(Type)}.
 *
 * @param span its place in the source
 * @param type the type
 */
public record TypeofExpression(Span span, TypeName type) implements Expression {
  @Override
  public Kind kind() {
    return Kind.TYPEOF;
  }

  /** Returns a copy with {@code type} replaced. */
  public TypeofExpression withType(TypeName type) {
    return new TypeofExpression(span, type);
  }
}
