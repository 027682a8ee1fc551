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
}
