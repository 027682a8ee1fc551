package org.cblang.ast;

import org.cblang.source.Span;

/**
 * Declares variables in an {@code out} argument or a deconstruction: {@code int x}, {@code var (a,
 * b)}.
 *
 * @param span its place in the source
 * @param type their type
 * @param designation the variables
 */
public record DeclarationExpression(Span span, TypeName type, Designation designation)
    implements Expression {
  @Override
  public Kind kind() {
    return Kind.DECLARATION;
  }

  /** Returns a copy with {@code type} replaced. */
  public DeclarationExpression withType(TypeName type) {
    return new DeclarationExpression(span, type, designation);
  }

  /** Returns a copy with {@code designation} replaced. */
  public DeclarationExpression withDesignation(Designation designation) {
    return new DeclarationExpression(span, type, designation);
  }
}
