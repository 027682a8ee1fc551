package org.cblang.internal.bound;

import java.util.List;
import org.cblang.source.Span;
import org.cblang.symbol.Type;

/**
 * An element of an array of any rank, to read or assign.
 *
 * @param indexes ints, from 0
 */
public record BoundElement(
    Span span, Type type, BoundExpression array, List<BoundExpression> indexes)
    implements BoundExpression {
  @Override
  public Kind kind() {
    return Kind.ELEMENT;
  }
}
