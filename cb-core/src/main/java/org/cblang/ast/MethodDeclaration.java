package org.cblang.ast;

import java.util.List;
import java.util.Set;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * A method, or a function outside any class.
 *
 * @param span its place in the source
 * @param modifiers as written
 * @param resultType its result type, which may be void
 * @param name its name
 * @param parameters its parameters
 * @param body null if it ends in a semicolon
 * @param typeParameters its type parameters
 * @param constraints its {@code where} clauses
 * @param explicitInterface the interface before its name, if any
 * @param attributes its attributes
 */
public record MethodDeclaration(
    Span span,
    Set<Modifier> modifiers,
    TypeName resultType,
    Identifier name,
    List<Parameter> parameters,
    @Nullable BlockStatement body,
    List<TypeParameter> typeParameters,
    List<ConstraintClause> constraints,
    @Nullable TypeName explicitInterface,
    List<Attribute> attributes)
    implements Member {
  /** Copies the collections. */
  public MethodDeclaration {
    modifiers = Set.copyOf(modifiers);
    parameters = List.copyOf(parameters);
    typeParameters = List.copyOf(typeParameters);
    constraints = List.copyOf(constraints);
    attributes = List.copyOf(attributes);
  }

  /** Makes one without {@code typeParameters} or what follows it. */
  public MethodDeclaration(
      Span span,
      Set<Modifier> modifiers,
      TypeName resultType,
      Identifier name,
      List<Parameter> parameters,
      @Nullable BlockStatement body) {
    this(
        span, modifiers, resultType, name, parameters, body, List.of(), List.of(), null, List.of());
  }

  @Override
  public Kind kind() {
    return Kind.METHOD;
  }

  /** Returns a copy with {@code modifiers} replaced. */
  public MethodDeclaration withModifiers(Set<Modifier> modifiers) {
    return new MethodDeclaration(
        span,
        modifiers,
        resultType,
        name,
        parameters,
        body,
        typeParameters,
        constraints,
        explicitInterface,
        attributes);
  }

  /** Returns a copy with {@code resultType} replaced. */
  public MethodDeclaration withResultType(TypeName resultType) {
    return new MethodDeclaration(
        span,
        modifiers,
        resultType,
        name,
        parameters,
        body,
        typeParameters,
        constraints,
        explicitInterface,
        attributes);
  }

  /** Returns a copy with {@code name} replaced. */
  public MethodDeclaration withName(Identifier name) {
    return new MethodDeclaration(
        span,
        modifiers,
        resultType,
        name,
        parameters,
        body,
        typeParameters,
        constraints,
        explicitInterface,
        attributes);
  }

  /** Returns a copy with {@code parameters} replaced. */
  public MethodDeclaration withParameters(List<Parameter> parameters) {
    return new MethodDeclaration(
        span,
        modifiers,
        resultType,
        name,
        parameters,
        body,
        typeParameters,
        constraints,
        explicitInterface,
        attributes);
  }

  /** Returns a copy with {@code body} replaced. */
  public MethodDeclaration withBody(@Nullable BlockStatement body) {
    return new MethodDeclaration(
        span,
        modifiers,
        resultType,
        name,
        parameters,
        body,
        typeParameters,
        constraints,
        explicitInterface,
        attributes);
  }

  /** Returns a copy with {@code typeParameters} replaced. */
  public MethodDeclaration withTypeParameters(List<TypeParameter> typeParameters) {
    return new MethodDeclaration(
        span,
        modifiers,
        resultType,
        name,
        parameters,
        body,
        typeParameters,
        constraints,
        explicitInterface,
        attributes);
  }

  /** Returns a copy with {@code constraints} replaced. */
  public MethodDeclaration withConstraints(List<ConstraintClause> constraints) {
    return new MethodDeclaration(
        span,
        modifiers,
        resultType,
        name,
        parameters,
        body,
        typeParameters,
        constraints,
        explicitInterface,
        attributes);
  }

  /** Returns a copy with {@code explicitInterface} replaced. */
  public MethodDeclaration withExplicitInterface(@Nullable TypeName explicitInterface) {
    return new MethodDeclaration(
        span,
        modifiers,
        resultType,
        name,
        parameters,
        body,
        typeParameters,
        constraints,
        explicitInterface,
        attributes);
  }

  /** Returns a copy with {@code attributes} replaced. */
  public MethodDeclaration withAttributes(List<Attribute> attributes) {
    return new MethodDeclaration(
        span,
        modifiers,
        resultType,
        name,
        parameters,
        body,
        typeParameters,
        constraints,
        explicitInterface,
        attributes);
  }
}
