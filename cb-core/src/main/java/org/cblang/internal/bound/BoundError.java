package org.cblang.internal.bound;

import java.util.List;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/** An expression whose error has been reported, with as much of it as could be bound. */
public record BoundError(Span span, List<BoundExpression> children) implements BoundExpression {
  public static BoundError of(Span span, BoundExpression... children) {
    return new BoundError(span, List.of(children));
  }

  @Override
  public Type type() {
    return BuiltinType.ERROR;
  }

  @Override
  public Kind kind() {
    return Kind.ERROR;
  }
}
