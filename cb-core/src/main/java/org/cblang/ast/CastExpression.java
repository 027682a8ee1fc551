package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code (Type) operand}.
 *
 * @param span its place in the source
 * @param type the type
 * @param operand the operand
 */
public record CastExpression(Span span, TypeName type, Expression operand) implements Expression {
  @Override
  public Kind kind() {
    return Kind.CAST;
  }
}
