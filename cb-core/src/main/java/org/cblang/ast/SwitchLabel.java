package org.cblang.ast;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code case value:}, {@code case pattern when guard:} or {@code default:}.
 *
 * @param span its place in the source
 * @param value a {@link PatternExpression} if it can only be a pattern, and null for {@code
 *     default}
 * @param guard the condition after {@code when}, if any
 */
public record SwitchLabel(Span span, @Nullable Expression value, @Nullable Expression guard)
    implements Node {
  /** Makes one without {@code guard}. */
  public SwitchLabel(Span span, @Nullable Expression value) {
    this(span, value, null);
  }

  /** Returns a copy with {@code value} replaced. */
  public SwitchLabel withValue(@Nullable Expression value) {
    return new SwitchLabel(span, value, guard);
  }

  /** Returns a copy with {@code guard} replaced. */
  public SwitchLabel withGuard(@Nullable Expression guard) {
    return new SwitchLabel(span, value, guard);
  }
}
