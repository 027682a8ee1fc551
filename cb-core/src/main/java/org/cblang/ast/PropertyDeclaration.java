package org.cblang.ast;

import java.util.List;
import java.util.Set;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * A property, or an indexer, which has parameters and the name {@code this}.
 *
 * @param span its place in the source
 * @param modifiers as written
 * @param type its type
 * @param name its name
 * @param getter its {@code get}, if any
 * @param setter its {@code set} or {@code init}, if any
 * @param initializer an automatic property's first value, if given
 * @param parameters an indexer's parameters
 * @param explicitInterface the interface before its name, if any
 * @param attributes its attributes
 */
public record PropertyDeclaration(
    Span span,
    Set<Modifier> modifiers,
    TypeName type,
    Identifier name,
    @Nullable Accessor getter,
    @Nullable Accessor setter,
    @Nullable Expression initializer,
    List<Parameter> parameters,
    @Nullable TypeName explicitInterface,
    List<Attribute> attributes)
    implements Member {
  /** Copies the collections. */
  public PropertyDeclaration {
    modifiers = Set.copyOf(modifiers);
    parameters = List.copyOf(parameters);
    attributes = List.copyOf(attributes);
  }

  /** Makes one without {@code parameters} or what follows it. */
  public PropertyDeclaration(
      Span span,
      Set<Modifier> modifiers,
      TypeName type,
      Identifier name,
      @Nullable Accessor getter,
      @Nullable Accessor setter,
      @Nullable Expression initializer) {
    this(span, modifiers, type, name, getter, setter, initializer, List.of(), null, List.of());
  }

  @Override
  public Kind kind() {
    return Kind.PROPERTY;
  }

  /** Returns a copy with {@code modifiers} replaced. */
  public PropertyDeclaration withModifiers(Set<Modifier> modifiers) {
    return new PropertyDeclaration(
        span,
        modifiers,
        type,
        name,
        getter,
        setter,
        initializer,
        parameters,
        explicitInterface,
        attributes);
  }

  /** Returns a copy with {@code type} replaced. */
  public PropertyDeclaration withType(TypeName type) {
    return new PropertyDeclaration(
        span,
        modifiers,
        type,
        name,
        getter,
        setter,
        initializer,
        parameters,
        explicitInterface,
        attributes);
  }

  /** Returns a copy with {@code name} replaced. */
  public PropertyDeclaration withName(Identifier name) {
    return new PropertyDeclaration(
        span,
        modifiers,
        type,
        name,
        getter,
        setter,
        initializer,
        parameters,
        explicitInterface,
        attributes);
  }

  /** Returns a copy with {@code getter} replaced. */
  public PropertyDeclaration withGetter(@Nullable Accessor getter) {
    return new PropertyDeclaration(
        span,
        modifiers,
        type,
        name,
        getter,
        setter,
        initializer,
        parameters,
        explicitInterface,
        attributes);
  }

  /** Returns a copy with {@code setter} replaced. */
  public PropertyDeclaration withSetter(@Nullable Accessor setter) {
    return new PropertyDeclaration(
        span,
        modifiers,
        type,
        name,
        getter,
        setter,
        initializer,
        parameters,
        explicitInterface,
        attributes);
  }

  /** Returns a copy with {@code initializer} replaced. */
  public PropertyDeclaration withInitializer(@Nullable Expression initializer) {
    return new PropertyDeclaration(
        span,
        modifiers,
        type,
        name,
        getter,
        setter,
        initializer,
        parameters,
        explicitInterface,
        attributes);
  }

  /** Returns a copy with {@code parameters} replaced. */
  public PropertyDeclaration withParameters(List<Parameter> parameters) {
    return new PropertyDeclaration(
        span,
        modifiers,
        type,
        name,
        getter,
        setter,
        initializer,
        parameters,
        explicitInterface,
        attributes);
  }

  /** Returns a copy with {@code explicitInterface} replaced. */
  public PropertyDeclaration withExplicitInterface(@Nullable TypeName explicitInterface) {
    return new PropertyDeclaration(
        span,
        modifiers,
        type,
        name,
        getter,
        setter,
        initializer,
        parameters,
        explicitInterface,
        attributes);
  }

  /** Returns a copy with {@code attributes} replaced. */
  public PropertyDeclaration withAttributes(List<Attribute> attributes) {
    return new PropertyDeclaration(
        span,
        modifiers,
        type,
        name,
        getter,
        setter,
        initializer,
        parameters,
        explicitInterface,
        attributes);
  }
}
