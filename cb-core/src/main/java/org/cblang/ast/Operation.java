package org.cblang.ast;

import org.cblang.source.Span;

/**
 * An operator and its right operand, in a {@link BinaryExpression}. The span is the operator's.
 *
 * @param span its place in the source
 * @param operator the operator
 * @param operand its right operand
 */
public record Operation(Span span, BinaryOperator operator, Expression operand) implements Node {
  /** Returns a copy with {@code operator} replaced. */
  public Operation withOperator(BinaryOperator operator) {
    return new Operation(span, operator, operand);
  }

  /** Returns a copy with {@code operand} replaced. */
  public Operation withOperand(Expression operand) {
    return new Operation(span, operator, operand);
  }
}
