package org.cblang.internal.bound;

import java.util.List;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/** Joins the texts of values of any types. */
public record BoundConcat(Span span, List<BoundText> parts, boolean isInterpolated)
    implements BoundExpression {
  @Override
  public Type type() {
    return BuiltinType.STRING;
  }

  @Override
  public Kind kind() {
    return Kind.CONCAT;
  }
}
