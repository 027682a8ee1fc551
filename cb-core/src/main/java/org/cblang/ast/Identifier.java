package org.cblang.ast;

import org.cblang.source.Span;

/**
 * A name where it is declared, or after a dot.
 *
 * @param span its place in the source
 * @param text the name
 */
public record Identifier(Span span, String text) implements Node {
  /** Returns a copy with {@code text} replaced. */
  public Identifier withText(String text) {
    return new Identifier(span, text);
  }
}
