package org.cblang.ast;

import org.cblang.source.Span;

/**
 * A prefix or postfix operator.
 *
 * @param span its place in the source
 * @param operator the operator
 * @param operand its operand
 */
public record UnaryExpression(Span span, UnaryOperator operator, Expression operand)
    implements Expression {
  @Override
  public Kind kind() {
    return Kind.UNARY;
  }

  /** Returns a copy with {@code operator} replaced. */
  public UnaryExpression withOperator(UnaryOperator operator) {
    return new UnaryExpression(span, operator, operand);
  }

  /** Returns a copy with {@code operand} replaced. */
  public UnaryExpression withOperand(Expression operand) {
    return new UnaryExpression(span, operator, operand);
  }
}
