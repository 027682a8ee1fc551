package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code not pattern}.
 *
 * @param span its place in the source
 * @param pattern what must not match
 */
public record NotPattern(Span span, Pattern pattern) implements Pattern {
  @Override
  public Kind kind() {
    return Kind.NOT;
  }

  /** Returns a copy with {@code pattern} replaced. */
  public NotPattern withPattern(Pattern pattern) {
    return new NotPattern(span, pattern);
  }
}
