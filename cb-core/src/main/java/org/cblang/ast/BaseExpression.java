package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code base}, before a dot.
 *
 * @param span its place in the source
 */
public record BaseExpression(Span span) implements Expression {
  @Override
  public Kind kind() {
    return Kind.BASE;
  }
}
