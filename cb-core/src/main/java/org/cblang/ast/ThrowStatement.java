package org.cblang.ast;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A {@code throw}.
 *
 * @param span its place in the source
 * @param exception null to throw again what was caught
 */
public record ThrowStatement(Span span, @Nullable Expression exception) implements Statement {
  @Override
  public Kind kind() {
    return Kind.THROW;
  }

  /** Returns a copy with {@code exception} replaced. */
  public ThrowStatement withException(@Nullable Expression exception) {
    return new ThrowStatement(span, exception);
  }
}
