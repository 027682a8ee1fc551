package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * {@code target.name}.
 *
 * @param span its place in the source
 * @param target a value, a type or a namespace
 * @param name the member, with empty text if the parser reported that it is missing
 * @param typeArguments the type arguments after the name
 */
public record MemberExpression(
    Span span, Expression target, Identifier name, List<TypeName> typeArguments)
    implements Expression {
  /** Copies the collections. */
  public MemberExpression {
    typeArguments = List.copyOf(typeArguments);
  }

  /** Makes one without {@code typeArguments}. */
  public MemberExpression(Span span, Expression target, Identifier name) {
    this(span, target, name, List.of());
  }

  @Override
  public Kind kind() {
    return Kind.MEMBER;
  }

  /** Returns a copy with {@code target} replaced. */
  public MemberExpression withTarget(Expression target) {
    return new MemberExpression(span, target, name, typeArguments);
  }

  /** Returns a copy with {@code name} replaced. */
  public MemberExpression withName(Identifier name) {
    return new MemberExpression(span, target, name, typeArguments);
  }

  /** Returns a copy with {@code typeArguments} replaced. */
  public MemberExpression withTypeArguments(List<TypeName> typeArguments) {
    return new MemberExpression(span, target, name, typeArguments);
  }
}
