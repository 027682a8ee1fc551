package org.cblang.ast;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A {@code return}.
 *
 * @param span its place in the source
 * @param value the result, if any
 */
public record ReturnStatement(Span span, @Nullable Expression value) implements Statement {
  @Override
  public Kind kind() {
    return Kind.RETURN;
  }

  /** Returns a copy with {@code value} replaced. */
  public ReturnStatement withValue(@Nullable Expression value) {
    return new ReturnStatement(span, value);
  }
}
