package org.cblang.internal.bound;

import java.util.List;
import org.cblang.source.Span;
import org.cblang.symbol.Type;

/** Makes a tuple, of any length. */
public record BoundTuple(Span span, Type type, List<BoundExpression> elements)
    implements BoundExpression {
  @Override
  public Kind kind() {
    return Kind.TUPLE;
  }
}
