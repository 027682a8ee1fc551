package org.cblang.ast;

import org.cblang.source.Span;

/**
 * A bare name.
 *
 * @param span its place in the source
 * @param name the name
 */
public record NameExpression(Span span, String name) implements Expression {
  @Override
  public Kind kind() {
    return Kind.NAME;
  }
}
