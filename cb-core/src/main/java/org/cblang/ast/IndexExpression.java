package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code target[index]}.
 *
 * @param span its place in the source
 * @param target what is indexed
 * @param index the index
 */
public record IndexExpression(Span span, Expression target, Expression index)
    implements Expression {
  @Override
  public Kind kind() {
    return Kind.INDEX;
  }
}
