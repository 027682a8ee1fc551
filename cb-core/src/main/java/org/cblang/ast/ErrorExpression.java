package org.cblang.ast;

import org.cblang.source.Span;

/**
 * Stands for an expression that the parser reported. The checker then keeps quiet about what uses
 * it.
 *
 * @param span its place in the source
 */
public record ErrorExpression(Span span) implements Expression {
  @Override
  public Kind kind() {
    return Kind.ERROR;
  }
}
