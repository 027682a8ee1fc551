package org.cblang.ast;

import java.util.List;
import java.util.Set;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Field-like events of one type, or one event with accessors.
 *
 * @param span its place in the source
 * @param modifiers as written
 * @param type their delegate type
 * @param declarators at least one, and just one if there are accessors
 * @param adder its {@code add}, if any
 * @param remover its accessor that removes a handler, if any
 * @param explicitInterface the interface before its name, if any
 * @param attributes its attributes
 */
public record EventDeclaration(
    Span span,
    Set<Modifier> modifiers,
    TypeName type,
    List<Declarator> declarators,
    @Nullable Accessor adder,
    @Nullable Accessor remover,
    @Nullable TypeName explicitInterface,
    List<Attribute> attributes)
    implements Member {
  /** Copies the collections. */
  public EventDeclaration {
    modifiers = Set.copyOf(modifiers);
    declarators = List.copyOf(declarators);
    attributes = List.copyOf(attributes);
  }

  @Override
  public Kind kind() {
    return Kind.EVENT;
  }

  /** Returns a copy with {@code modifiers} replaced. */
  public EventDeclaration withModifiers(Set<Modifier> modifiers) {
    return new EventDeclaration(
        span, modifiers, type, declarators, adder, remover, explicitInterface, attributes);
  }

  /** Returns a copy with {@code type} replaced. */
  public EventDeclaration withType(TypeName type) {
    return new EventDeclaration(
        span, modifiers, type, declarators, adder, remover, explicitInterface, attributes);
  }

  /** Returns a copy with {@code declarators} replaced. */
  public EventDeclaration withDeclarators(List<Declarator> declarators) {
    return new EventDeclaration(
        span, modifiers, type, declarators, adder, remover, explicitInterface, attributes);
  }

  /** Returns a copy with {@code adder} replaced. */
  public EventDeclaration withAdder(@Nullable Accessor adder) {
    return new EventDeclaration(
        span, modifiers, type, declarators, adder, remover, explicitInterface, attributes);
  }

  /** Returns a copy with {@code remover} replaced. */
  public EventDeclaration withRemover(@Nullable Accessor remover) {
    return new EventDeclaration(
        span, modifiers, type, declarators, adder, remover, explicitInterface, attributes);
  }

  /** Returns a copy with {@code explicitInterface} replaced. */
  public EventDeclaration withExplicitInterface(@Nullable TypeName explicitInterface) {
    return new EventDeclaration(
        span, modifiers, type, declarators, adder, remover, explicitInterface, attributes);
  }

  /** Returns a copy with {@code attributes} replaced. */
  public EventDeclaration withAttributes(List<Attribute> attributes) {
    return new EventDeclaration(
        span, modifiers, type, declarators, adder, remover, explicitInterface, attributes);
  }
}
