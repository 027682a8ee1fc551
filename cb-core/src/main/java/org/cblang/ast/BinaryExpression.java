package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * A run of operators of one precedence, applied from the left: {@code a + b - c}. It is a list so
 * that a long sum is not a deep tree. A run of {@code ??} is applied from the right.
 *
 * @param span its place in the source
 * @param first the leftmost operand
 * @param operations at least one
 */
public record BinaryExpression(Span span, Expression first, List<Operation> operations)
    implements Expression {
  /** Copies the list, which must not be empty. */
  public BinaryExpression {
    if (operations.isEmpty()) {
      throw new IllegalArgumentException("a binary expression needs an operation");
    }
    operations = List.copyOf(operations);
  }

  @Override
  public Kind kind() {
    return Kind.BINARY;
  }

  /** Returns a copy with {@code first} replaced. */
  public BinaryExpression withFirst(Expression first) {
    return new BinaryExpression(span, first, operations);
  }

  /** Returns a copy with {@code operations} replaced. */
  public BinaryExpression withOperations(List<Operation> operations) {
    return new BinaryExpression(span, first, operations);
  }
}
