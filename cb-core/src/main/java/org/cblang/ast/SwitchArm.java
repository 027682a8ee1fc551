package org.cblang.ast;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code pattern when guard => value}.
 *
 * @param span its place in the source
 * @param pattern the pattern
 * @param guard the condition after {@code when}, if any
 * @param value the result
 */
public record SwitchArm(Span span, Pattern pattern, @Nullable Expression guard, Expression value)
    implements Node {
  /** Returns a copy with {@code pattern} replaced. */
  public SwitchArm withPattern(Pattern pattern) {
    return new SwitchArm(span, pattern, guard, value);
  }

  /** Returns a copy with {@code guard} replaced. */
  public SwitchArm withGuard(@Nullable Expression guard) {
    return new SwitchArm(span, pattern, guard, value);
  }

  /** Returns a copy with {@code value} replaced. */
  public SwitchArm withValue(Expression value) {
    return new SwitchArm(span, pattern, guard, value);
  }
}
