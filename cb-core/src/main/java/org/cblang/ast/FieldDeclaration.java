package org.cblang.ast;

import java.util.List;
import java.util.Set;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;

/**
 * Fields or constants of one type.
 *
 * @param span its place in the source
 * @param modifiers as written
 * @param type their type
 * @param declarators at least one
 * @param attributes its attributes
 */
public record FieldDeclaration(
    Span span,
    Set<Modifier> modifiers,
    TypeName type,
    List<Declarator> declarators,
    List<Attribute> attributes)
    implements Member {
  /** Copies the collections. */
  public FieldDeclaration {
    modifiers = Set.copyOf(modifiers);
    declarators = List.copyOf(declarators);
    attributes = List.copyOf(attributes);
  }

  /** Makes one without {@code attributes}. */
  public FieldDeclaration(
      Span span, Set<Modifier> modifiers, TypeName type, List<Declarator> declarators) {
    this(span, modifiers, type, declarators, List.of());
  }

  @Override
  public Kind kind() {
    return Kind.FIELD;
  }

  /** Returns a copy with {@code modifiers} replaced. */
  public FieldDeclaration withModifiers(Set<Modifier> modifiers) {
    return new FieldDeclaration(span, modifiers, type, declarators, attributes);
  }

  /** Returns a copy with {@code type} replaced. */
  public FieldDeclaration withType(TypeName type) {
    return new FieldDeclaration(span, modifiers, type, declarators, attributes);
  }

  /** Returns a copy with {@code declarators} replaced. */
  public FieldDeclaration withDeclarators(List<Declarator> declarators) {
    return new FieldDeclaration(span, modifiers, type, declarators, attributes);
  }

  /** Returns a copy with {@code attributes} replaced. */
  public FieldDeclaration withAttributes(List<Attribute> attributes) {
    return new FieldDeclaration(span, modifiers, type, declarators, attributes);
  }
}
