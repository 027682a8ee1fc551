package org.cblang.ast;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * An assignment, plain or compound. One to a tuple or a declaration is a deconstruction.
 *
 * @param span its place in the source
 * @param target what is assigned
 * @param operator the {@code +} of {@code +=}, null for a plain one
 * @param value the right side
 */
public record AssignmentExpression(
    Span span, Expression target, @Nullable BinaryOperator operator, Expression value)
    implements Expression {
  @Override
  public Kind kind() {
    return Kind.ASSIGNMENT;
  }

  /** Returns a copy with {@code target} replaced. */
  public AssignmentExpression withTarget(Expression target) {
    return new AssignmentExpression(span, target, operator, value);
  }

  /** Returns a copy with {@code operator} replaced. */
  public AssignmentExpression withOperator(@Nullable BinaryOperator operator) {
    return new AssignmentExpression(span, target, operator, value);
  }

  /** Returns a copy with {@code value} replaced. */
  public AssignmentExpression withValue(Expression value) {
    return new AssignmentExpression(span, target, operator, value);
  }
}
