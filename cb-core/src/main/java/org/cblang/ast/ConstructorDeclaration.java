package org.cblang.ast;

import java.util.List;
import java.util.Set;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * A constructor, which may be static.
 *
 * @param span its place in the source
 * @param modifiers as written
 * @param name the class's name, or the keyword that stands for it
 * @param parameters its parameters
 * @param initializer the constructor it calls first, if it names one
 * @param body its body
 * @param attributes its attributes
 */
public record ConstructorDeclaration(
    Span span,
    Set<Modifier> modifiers,
    Identifier name,
    List<Parameter> parameters,
    @Nullable ConstructorInitializer initializer,
    BlockStatement body,
    List<Attribute> attributes)
    implements Member {
  /** Copies the collections. */
  public ConstructorDeclaration {
    modifiers = Set.copyOf(modifiers);
    parameters = List.copyOf(parameters);
    attributes = List.copyOf(attributes);
  }

  /** Makes one without {@code attributes}. */
  public ConstructorDeclaration(
      Span span,
      Set<Modifier> modifiers,
      Identifier name,
      List<Parameter> parameters,
      @Nullable ConstructorInitializer initializer,
      BlockStatement body) {
    this(span, modifiers, name, parameters, initializer, body, List.of());
  }

  @Override
  public Kind kind() {
    return Kind.CONSTRUCTOR;
  }

  /** Returns a copy with {@code modifiers} replaced. */
  public ConstructorDeclaration withModifiers(Set<Modifier> modifiers) {
    return new ConstructorDeclaration(
        span, modifiers, name, parameters, initializer, body, attributes);
  }

  /** Returns a copy with {@code name} replaced. */
  public ConstructorDeclaration withName(Identifier name) {
    return new ConstructorDeclaration(
        span, modifiers, name, parameters, initializer, body, attributes);
  }

  /** Returns a copy with {@code parameters} replaced. */
  public ConstructorDeclaration withParameters(List<Parameter> parameters) {
    return new ConstructorDeclaration(
        span, modifiers, name, parameters, initializer, body, attributes);
  }

  /** Returns a copy with {@code initializer} replaced. */
  public ConstructorDeclaration withInitializer(@Nullable ConstructorInitializer initializer) {
    return new ConstructorDeclaration(
        span, modifiers, name, parameters, initializer, body, attributes);
  }

  /** Returns a copy with {@code body} replaced. */
  public ConstructorDeclaration withBody(BlockStatement body) {
    return new ConstructorDeclaration(
        span, modifiers, name, parameters, initializer, body, attributes);
  }

  /** Returns a copy with {@code attributes} replaced. */
  public ConstructorDeclaration withAttributes(List<Attribute> attributes) {
    return new ConstructorDeclaration(
        span, modifiers, name, parameters, initializer, body, attributes);
  }
}
