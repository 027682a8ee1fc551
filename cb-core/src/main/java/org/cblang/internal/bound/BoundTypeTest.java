package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/** Tells whether a value of any type is not null and has a type when it runs. */
public record BoundTypeTest(Span span, BoundExpression operand, Type tested)
    implements BoundExpression {
  @Override
  public Type type() {
    return BuiltinType.BOOL;
  }

  @Override
  public Kind kind() {
    return Kind.TYPE_TEST;
  }
}
