package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * A list of array elements.
 *
 * @param span its place in the source
 * @param elements the elements
 */
public record ArrayLiteralExpression(Span span, List<Expression> elements) implements Expression {
  /** Copies the collections. */
  public ArrayLiteralExpression {
    elements = List.copyOf(elements);
  }

  @Override
  public Kind kind() {
    return Kind.ARRAY_LITERAL;
  }

  /** Returns a copy with {@code elements} replaced. */
  public ArrayLiteralExpression withElements(List<Expression> elements) {
    return new ArrayLiteralExpression(span, elements);
  }
}
