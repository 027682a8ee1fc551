package org.cblang.ast;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code yield return value;} or {@code yield break;}.
 *
 * @param span its place in the source
 * @param value null for {@code yield break}
 */
public record YieldStatement(Span span, @Nullable Expression value) implements Statement {
  @Override
  public Kind kind() {
    return Kind.YIELD;
  }

  /** Returns a copy with {@code value} replaced. */
  public YieldStatement withValue(@Nullable Expression value) {
    return new YieldStatement(span, value);
  }
}
