package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code _}, where it cannot be a name.
 *
 * @param span its place in the source
 */
public record DiscardPattern(Span span) implements Pattern {
  @Override
  public Kind kind() {
    return Kind.DISCARD;
  }
}
