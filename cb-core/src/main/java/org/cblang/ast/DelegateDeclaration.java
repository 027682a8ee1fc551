package org.cblang.ast;

import java.util.List;
import java.util.Set;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;

/**
 * A delegate type.
 *
 * @param span its place in the source
 * @param modifiers as written
 * @param resultType its result type, which may be void
 * @param name its name
 * @param parameters its parameters
 * @param typeParameters its type parameters
 * @param constraints its {@code where} clauses
 * @param attributes its attributes
 */
public record DelegateDeclaration(
    Span span,
    Set<Modifier> modifiers,
    TypeName resultType,
    Identifier name,
    List<Parameter> parameters,
    List<TypeParameter> typeParameters,
    List<ConstraintClause> constraints,
    List<Attribute> attributes)
    implements Member {
  /** Copies the collections. */
  public DelegateDeclaration {
    modifiers = Set.copyOf(modifiers);
    parameters = List.copyOf(parameters);
    typeParameters = List.copyOf(typeParameters);
    constraints = List.copyOf(constraints);
    attributes = List.copyOf(attributes);
  }

  @Override
  public Kind kind() {
    return Kind.DELEGATE;
  }

  /** Returns a copy with {@code modifiers} replaced. */
  public DelegateDeclaration withModifiers(Set<Modifier> modifiers) {
    return new DelegateDeclaration(
        span, modifiers, resultType, name, parameters, typeParameters, constraints, attributes);
  }

  /** Returns a copy with {@code resultType} replaced. */
  public DelegateDeclaration withResultType(TypeName resultType) {
    return new DelegateDeclaration(
        span, modifiers, resultType, name, parameters, typeParameters, constraints, attributes);
  }

  /** Returns a copy with {@code name} replaced. */
  public DelegateDeclaration withName(Identifier name) {
    return new DelegateDeclaration(
        span, modifiers, resultType, name, parameters, typeParameters, constraints, attributes);
  }

  /** Returns a copy with {@code parameters} replaced. */
  public DelegateDeclaration withParameters(List<Parameter> parameters) {
    return new DelegateDeclaration(
        span, modifiers, resultType, name, parameters, typeParameters, constraints, attributes);
  }

  /** Returns a copy with {@code typeParameters} replaced. */
  public DelegateDeclaration withTypeParameters(List<TypeParameter> typeParameters) {
    return new DelegateDeclaration(
        span, modifiers, resultType, name, parameters, typeParameters, constraints, attributes);
  }

  /** Returns a copy with {@code constraints} replaced. */
  public DelegateDeclaration withConstraints(List<ConstraintClause> constraints) {
    return new DelegateDeclaration(
        span, modifiers, resultType, name, parameters, typeParameters, constraints, attributes);
  }

  /** Returns a copy with {@code attributes} replaced. */
  public DelegateDeclaration withAttributes(List<Attribute> attributes) {
    return new DelegateDeclaration(
        span, modifiers, resultType, name, parameters, typeParameters, constraints, attributes);
  }
}
