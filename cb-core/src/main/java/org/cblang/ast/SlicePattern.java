package org.cblang.ast;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code ..} or {@code .. pattern}, as an element of a {@link ListPattern}.
 *
 * @param span its place in the source
 * @param pattern what the slice must match, if anything
 */
public record SlicePattern(Span span, @Nullable Pattern pattern) implements Pattern {
  @Override
  public Kind kind() {
    return Kind.SLICE;
  }

  /** Returns a copy with {@code pattern} replaced. */
  public SlicePattern withPattern(@Nullable Pattern pattern) {
    return new SlicePattern(span, pattern);
  }
}
