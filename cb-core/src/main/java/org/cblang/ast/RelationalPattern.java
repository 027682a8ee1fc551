package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code < 10}, and its kin.
 *
 * @param span its place in the source
 * @param operator one of the four that compare by order
 * @param value the constant
 */
public record RelationalPattern(Span span, BinaryOperator operator, Expression value)
    implements Pattern {
  @Override
  public Kind kind() {
    return Kind.RELATIONAL;
  }

  /** Returns a copy with {@code operator} replaced. */
  public RelationalPattern withOperator(BinaryOperator operator) {
    return new RelationalPattern(span, operator, value);
  }

  /** Returns a copy with {@code value} replaced. */
  public RelationalPattern withValue(Expression value) {
    return new RelationalPattern(span, operator, value);
  }
}
