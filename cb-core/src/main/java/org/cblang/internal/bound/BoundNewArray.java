package org.cblang.internal.bound;

import java.util.List;
import org.cblang.source.Span;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Makes an array of any rank.
 *
 * @param sizes an int for each dimension; constants if there are elements
 * @param elements all of them in one list, row by row
 */
public record BoundNewArray(
    Span span, Type type, List<BoundExpression> sizes, @Nullable List<BoundExpression> elements)
    implements BoundExpression {
  @Override
  public Kind kind() {
    return Kind.NEW_ARRAY;
  }
}
