package org.cblang.ast;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * An assignment, plain or compound.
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
}
