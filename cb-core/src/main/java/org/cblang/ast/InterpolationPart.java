package org.cblang.ast;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Literal text or a hole, in an interpolated string.
 *
 * @param span its place in the source
 * @param value a string literal, or the hole's expression
 * @param alignment the width after a comma, if any
 * @param format the text after a colon, if any
 */
public record InterpolationPart(
    Span span, Expression value, @Nullable Expression alignment, @Nullable String format)
    implements Node {
  /** Makes one without {@code format}. */
  public InterpolationPart(Span span, Expression value, @Nullable Expression alignment) {
    this(span, value, alignment, null);
  }

  /** Returns a copy with {@code value} replaced. */
  public InterpolationPart withValue(Expression value) {
    return new InterpolationPart(span, value, alignment, format);
  }

  /** Returns a copy with {@code alignment} replaced. */
  public InterpolationPart withAlignment(@Nullable Expression alignment) {
    return new InterpolationPart(span, value, alignment, format);
  }

  /** Returns a copy with {@code format} replaced. */
  public InterpolationPart withFormat(@Nullable String format) {
    return new InterpolationPart(span, value, alignment, format);
  }
}
