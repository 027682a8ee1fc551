package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * {@code [1, 2, ..rest]}.
 *
 * @param span its place in the source
 * @param elements values and {@link SpreadExpression}s
 */
public record CollectionExpression(Span span, List<Expression> elements) implements Expression {
  /** Copies the collections. */
  public CollectionExpression {
    elements = List.copyOf(elements);
  }

  @Override
  public Kind kind() {
    return Kind.COLLECTION;
  }

  /** Returns a copy with {@code elements} replaced. */
  public CollectionExpression withElements(List<Expression> elements) {
    return new CollectionExpression(span, elements);
  }
}
