package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code (Type) operand}.
 *
 * @param span its place in the source
 * @param type the type
 * @param operand the operand
 */
public record CastExpression(Span span, TypeName type, Expression operand) implements Expression {
  @Override
  public Kind kind() {
    return Kind.CAST;
  }

  /** Returns a copy with {@code type} replaced. */
  public CastExpression withType(TypeName type) {
    return new CastExpression(span, type, operand);
  }

  /** Returns a copy with {@code operand} replaced. */
  public CastExpression withOperand(Expression operand) {
    return new CastExpression(span, type, operand);
  }
}
