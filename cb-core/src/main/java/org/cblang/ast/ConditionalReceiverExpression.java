package org.cblang.ast;

import org.cblang.source.Span;

/**
 * Stands for the target of the nearest {@link ConditionalAccessExpression} in whose {@code
 * whenNotNull} it lies. The span is the target's.
 *
 * @param span its place in the source
 */
public record ConditionalReceiverExpression(Span span) implements Expression {
  @Override
  public Kind kind() {
    return Kind.CONDITIONAL_RECEIVER;
  }
}
