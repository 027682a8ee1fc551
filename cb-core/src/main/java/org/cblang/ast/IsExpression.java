package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code operand is Type}.
 *
 * @param span its place in the source
 * @param operand the operand
 * @param type the type
 */
public record IsExpression(Span span, Expression operand, TypeName type) implements Expression {
  @Override
  public Kind kind() {
    return Kind.IS;
  }
}
