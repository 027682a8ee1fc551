package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code operand as Type}.
 *
 * @param span its place in the source
 * @param operand the operand
 * @param type the type
 */
public record AsExpression(Span span, Expression operand, TypeName type) implements Expression {
  @Override
  public Kind kind() {
    return Kind.AS;
  }

  /** Returns a copy with {@code operand} replaced. */
  public AsExpression withOperand(Expression operand) {
    return new AsExpression(span, operand, type);
  }

  /** Returns a copy with {@code type} replaced. */
  public AsExpression withType(TypeName type) {
    return new AsExpression(span, operand, type);
  }
}
