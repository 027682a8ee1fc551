package org.cblang.ast;

import java.util.List;
import java.util.Set;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * A class, interface, struct or record.
 *
 * @param span its place in the source
 * @param modifiers as written
 * @param isInterface whether it is an interface
 * @param name its name
 * @param bases its parent and interfaces
 * @param members its members, in order
 * @param isStruct whether it is a struct or a record struct
 * @param isRecord whether it is a record or a record struct
 * @param typeParameters its type parameters
 * @param constraints its {@code where} clauses
 * @param parameters those of its primary constructor, null if it has none
 * @param baseArguments the arguments after the first base, null if it has no parentheses
 * @param attributes its attributes
 */
public record ClassDeclaration(
    Span span,
    Set<Modifier> modifiers,
    boolean isInterface,
    Identifier name,
    List<TypeName> bases,
    List<Member> members,
    boolean isStruct,
    boolean isRecord,
    List<TypeParameter> typeParameters,
    List<ConstraintClause> constraints,
    @Nullable List<Parameter> parameters,
    @Nullable List<Expression> baseArguments,
    List<Attribute> attributes)
    implements Member {
  /** Copies the collections. */
  public ClassDeclaration {
    modifiers = Set.copyOf(modifiers);
    bases = List.copyOf(bases);
    members = List.copyOf(members);
    typeParameters = List.copyOf(typeParameters);
    constraints = List.copyOf(constraints);
    parameters = parameters == null ? null : List.copyOf(parameters);
    baseArguments = baseArguments == null ? null : List.copyOf(baseArguments);
    attributes = List.copyOf(attributes);
  }

  /** Makes a plain class or interface. */
  public ClassDeclaration(
      Span span,
      Set<Modifier> modifiers,
      boolean isInterface,
      Identifier name,
      List<TypeName> bases,
      List<Member> members) {
    this(
        span,
        modifiers,
        isInterface,
        name,
        bases,
        members,
        false,
        false,
        List.of(),
        List.of(),
        null,
        null,
        List.of());
  }

  @Override
  public Kind kind() {
    return Kind.CLASS;
  }

  /** Returns a copy with {@code modifiers} replaced. */
  public ClassDeclaration withModifiers(Set<Modifier> modifiers) {
    return new ClassDeclaration(
        span,
        modifiers,
        isInterface,
        name,
        bases,
        members,
        isStruct,
        isRecord,
        typeParameters,
        constraints,
        parameters,
        baseArguments,
        attributes);
  }

  /** Returns a copy with {@code isInterface} replaced. */
  public ClassDeclaration withInterface(boolean isInterface) {
    return new ClassDeclaration(
        span,
        modifiers,
        isInterface,
        name,
        bases,
        members,
        isStruct,
        isRecord,
        typeParameters,
        constraints,
        parameters,
        baseArguments,
        attributes);
  }

  /** Returns a copy with {@code name} replaced. */
  public ClassDeclaration withName(Identifier name) {
    return new ClassDeclaration(
        span,
        modifiers,
        isInterface,
        name,
        bases,
        members,
        isStruct,
        isRecord,
        typeParameters,
        constraints,
        parameters,
        baseArguments,
        attributes);
  }

  /** Returns a copy with {@code bases} replaced. */
  public ClassDeclaration withBases(List<TypeName> bases) {
    return new ClassDeclaration(
        span,
        modifiers,
        isInterface,
        name,
        bases,
        members,
        isStruct,
        isRecord,
        typeParameters,
        constraints,
        parameters,
        baseArguments,
        attributes);
  }

  /** Returns a copy with {@code members} replaced. */
  public ClassDeclaration withMembers(List<Member> members) {
    return new ClassDeclaration(
        span,
        modifiers,
        isInterface,
        name,
        bases,
        members,
        isStruct,
        isRecord,
        typeParameters,
        constraints,
        parameters,
        baseArguments,
        attributes);
  }

  /** Returns a copy with {@code isStruct} replaced. */
  public ClassDeclaration withStruct(boolean isStruct) {
    return new ClassDeclaration(
        span,
        modifiers,
        isInterface,
        name,
        bases,
        members,
        isStruct,
        isRecord,
        typeParameters,
        constraints,
        parameters,
        baseArguments,
        attributes);
  }

  /** Returns a copy with {@code isRecord} replaced. */
  public ClassDeclaration withRecord(boolean isRecord) {
    return new ClassDeclaration(
        span,
        modifiers,
        isInterface,
        name,
        bases,
        members,
        isStruct,
        isRecord,
        typeParameters,
        constraints,
        parameters,
        baseArguments,
        attributes);
  }

  /** Returns a copy with {@code typeParameters} replaced. */
  public ClassDeclaration withTypeParameters(List<TypeParameter> typeParameters) {
    return new ClassDeclaration(
        span,
        modifiers,
        isInterface,
        name,
        bases,
        members,
        isStruct,
        isRecord,
        typeParameters,
        constraints,
        parameters,
        baseArguments,
        attributes);
  }

  /** Returns a copy with {@code constraints} replaced. */
  public ClassDeclaration withConstraints(List<ConstraintClause> constraints) {
    return new ClassDeclaration(
        span,
        modifiers,
        isInterface,
        name,
        bases,
        members,
        isStruct,
        isRecord,
        typeParameters,
        constraints,
        parameters,
        baseArguments,
        attributes);
  }

  /** Returns a copy with {@code parameters} replaced. */
  public ClassDeclaration withParameters(@Nullable List<Parameter> parameters) {
    return new ClassDeclaration(
        span,
        modifiers,
        isInterface,
        name,
        bases,
        members,
        isStruct,
        isRecord,
        typeParameters,
        constraints,
        parameters,
        baseArguments,
        attributes);
  }

  /** Returns a copy with {@code baseArguments} replaced. */
  public ClassDeclaration withBaseArguments(@Nullable List<Expression> baseArguments) {
    return new ClassDeclaration(
        span,
        modifiers,
        isInterface,
        name,
        bases,
        members,
        isStruct,
        isRecord,
        typeParameters,
        constraints,
        parameters,
        baseArguments,
        attributes);
  }

  /** Returns a copy with {@code attributes} replaced. */
  public ClassDeclaration withAttributes(List<Attribute> attributes) {
    return new ClassDeclaration(
        span,
        modifiers,
        isInterface,
        name,
        bases,
        members,
        isStruct,
        isRecord,
        typeParameters,
        constraints,
        parameters,
        baseArguments,
        attributes);
  }
}
