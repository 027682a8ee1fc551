package org.cblang.ast;

import org.cblang.source.Span;

/**
 * The current object.
 *
 * @param span its place in the source
 */
public record ThisExpression(Span span) implements Expression {
  @Override
  public Kind kind() {
    return Kind.THIS;
  }
}
