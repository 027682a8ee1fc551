package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.cblang.symbol.Type;

/** One conversion of a kind that {@link Conversion.Kind} calls primitive. */
public record BoundConversion(
    Span span, Type type, Conversion.Kind conversion, BoundExpression operand, boolean isChecked)
    implements BoundExpression {
  @Override
  public Kind kind() {
    return Kind.CONVERSION;
  }
}
