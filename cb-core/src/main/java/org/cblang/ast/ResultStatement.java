package org.cblang.ast;

import org.cblang.source.Span;

/**
 * The expression that is a whole body, after {@code =>} or at the end of a snippet. It is returned
 * if a result is due, and otherwise run for its effect.
 *
 * @param span its place in the source
 * @param value the expression
 */
public record ResultStatement(Span span, Expression value) implements Statement {
  @Override
  public Kind kind() {
    return Kind.RESULT;
  }

  /** Returns a copy with {@code value} replaced. */
  public ResultStatement withValue(Expression value) {
    return new ResultStatement(span, value);
  }
}
