package org.cblang.ast;

import org.cblang.source.Span;

/**
 * Stands for a statement that could not be parsed. The checker then keeps quiet about the method's
 * unknown variables and its flow.
 *
 * @param span its place in the source
 */
public record ErrorStatement(Span span) implements Statement {
  @Override
  public Kind kind() {
    return Kind.ERROR;
  }
}
