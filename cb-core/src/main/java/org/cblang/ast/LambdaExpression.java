package org.cblang.ast;

import java.util.List;
import java.util.Set;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * A lambda, or an anonymous method.
 *
 * @param span its place in the source
 * @param modifiers {@code STATIC} or none
 * @param resultType its result type, if written
 * @param parameters null for a {@code delegate} without parentheses, which fits any
 * @param body its body, which for an expression is one {@link ResultStatement}
 * @param attributes its attributes
 */
public record LambdaExpression(
    Span span,
    Set<Modifier> modifiers,
    @Nullable TypeName resultType,
    @Nullable List<Parameter> parameters,
    BlockStatement body,
    List<Attribute> attributes)
    implements Expression {
  /** Copies the collections. */
  public LambdaExpression {
    modifiers = Set.copyOf(modifiers);
    parameters = parameters == null ? null : List.copyOf(parameters);
    attributes = List.copyOf(attributes);
  }

  @Override
  public Kind kind() {
    return Kind.LAMBDA;
  }

  /** Returns a copy with {@code modifiers} replaced. */
  public LambdaExpression withModifiers(Set<Modifier> modifiers) {
    return new LambdaExpression(span, modifiers, resultType, parameters, body, attributes);
  }

  /** Returns a copy with {@code resultType} replaced. */
  public LambdaExpression withResultType(@Nullable TypeName resultType) {
    return new LambdaExpression(span, modifiers, resultType, parameters, body, attributes);
  }

  /** Returns a copy with {@code parameters} replaced. */
  public LambdaExpression withParameters(@Nullable List<Parameter> parameters) {
    return new LambdaExpression(span, modifiers, resultType, parameters, body, attributes);
  }

  /** Returns a copy with {@code body} replaced. */
  public LambdaExpression withBody(BlockStatement body) {
    return new LambdaExpression(span, modifiers, resultType, parameters, body, attributes);
  }

  /** Returns a copy with {@code attributes} replaced. */
  public LambdaExpression withAttributes(List<Attribute> attributes) {
    return new LambdaExpression(span, modifiers, resultType, parameters, body, attributes);
  }
}
