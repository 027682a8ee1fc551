package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code target.name}.
 *
 * @param span its place in the source
 * @param target a value, a type or a namespace
 * @param name the member
 */
public record MemberExpression(Span span, Expression target, Identifier name)
    implements Expression {
  @Override
  public Kind kind() {
    return Kind.MEMBER;
  }
}
