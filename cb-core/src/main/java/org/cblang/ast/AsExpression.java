package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code operand as Type}.
 *
 * @param span its place in the source
 * @param operand the operand
 * @param type the type
 */
public record AsExpression(Span span, Expression operand, TypeName type) implements Expression {
  @Override
  public Kind kind() {
    return Kind.AS;
  }
}
