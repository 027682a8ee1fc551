package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code operand is Type}. Where patterns are allowed, a name here may prove to be a constant.
 *
 * @param span its place in the source
 * @param operand the operand
 * @param type the type
 */
public record IsExpression(Span span, Expression operand, TypeName type) implements Expression {
  @Override
  public Kind kind() {
    return Kind.IS;
  }

  /** Returns a copy with {@code operand} replaced. */
  public IsExpression withOperand(Expression operand) {
    return new IsExpression(span, operand, type);
  }

  /** Returns a copy with {@code type} replaced. */
  public IsExpression withType(TypeName type) {
    return new IsExpression(span, operand, type);
  }
}
