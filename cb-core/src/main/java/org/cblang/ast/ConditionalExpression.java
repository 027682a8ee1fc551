package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code condition ? whenTrue : whenFalse}.
 *
 * @param span its place in the source
 * @param condition the condition
 * @param whenTrue the value if it holds
 * @param whenFalse the value if not
 */
public record ConditionalExpression(
    Span span, Expression condition, Expression whenTrue, Expression whenFalse)
    implements Expression {
  @Override
  public Kind kind() {
    return Kind.CONDITIONAL;
  }
}
