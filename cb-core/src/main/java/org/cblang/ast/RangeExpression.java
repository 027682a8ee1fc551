package org.cblang.ast;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code from..to}.
 *
 * @param span its place in the source
 * @param from the first index, if given
 * @param to the index after the last, if given
 */
public record RangeExpression(Span span, @Nullable Expression from, @Nullable Expression to)
    implements Expression {
  @Override
  public Kind kind() {
    return Kind.RANGE;
  }

  /** Returns a copy with {@code from} replaced. */
  public RangeExpression withFrom(@Nullable Expression from) {
    return new RangeExpression(span, from, to);
  }

  /** Returns a copy with {@code to} replaced. */
  public RangeExpression withTo(@Nullable Expression to) {
    return new RangeExpression(span, from, to);
  }
}
