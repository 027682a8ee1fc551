package org.cblang.ast;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code new Element[size]}, with a size, elements or both.
 *
 * @param span its place in the source
 * @param element the type of each element, null for {@code new[]}
 * @param size the length, if given
 * @param elements the elements, if given
 */
public record NewArrayExpression(
    Span span,
    @Nullable TypeName element,
    @Nullable Expression size,
    @Nullable ArrayLiteralExpression elements)
    implements Expression {
  @Override
  public Kind kind() {
    return Kind.NEW_ARRAY;
  }
}
