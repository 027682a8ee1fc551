package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code ..collection}, as an element of a {@link CollectionExpression}.
 *
 * @param span its place in the source
 * @param collection what gives the elements
 */
public record SpreadExpression(Span span, Expression collection) implements Expression {
  @Override
  public Kind kind() {
    return Kind.SPREAD;
  }

  /** Returns a copy with {@code collection} replaced. */
  public SpreadExpression withCollection(Expression collection) {
    return new SpreadExpression(span, collection);
  }
}
