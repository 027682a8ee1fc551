package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * {@code (1, name: "a")}.
 *
 * @param span its place in the source
 * @param elements at least two; a named one is an {@link ArgumentExpression}
 */
public record TupleExpression(Span span, List<Expression> elements) implements Expression {
  /** Copies the collections. */
  public TupleExpression {
    elements = List.copyOf(elements);
  }

  @Override
  public Kind kind() {
    return Kind.TUPLE;
  }

  /** Returns a copy with {@code elements} replaced. */
  public TupleExpression withElements(List<Expression> elements) {
    return new TupleExpression(span, elements);
  }
}
