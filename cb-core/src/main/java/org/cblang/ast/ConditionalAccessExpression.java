package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code target?.b.c} or {@code target?[i]}.
 *
 * @param span its place in the source
 * @param target what may be null
 * @param whenNotNull the rest of the chain, which starts from a {@link
 *     ConditionalReceiverExpression}
 */
public record ConditionalAccessExpression(Span span, Expression target, Expression whenNotNull)
    implements Expression {
  @Override
  public Kind kind() {
    return Kind.CONDITIONAL_ACCESS;
  }

  /** Returns a copy with {@code target} replaced. */
  public ConditionalAccessExpression withTarget(Expression target) {
    return new ConditionalAccessExpression(span, target, whenNotNull);
  }

  /** Returns a copy with {@code whenNotNull} replaced. */
  public ConditionalAccessExpression withWhenNotNull(Expression whenNotNull) {
    return new ConditionalAccessExpression(span, target, whenNotNull);
  }
}
