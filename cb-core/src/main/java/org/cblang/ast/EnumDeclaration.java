package org.cblang.ast;

import java.util.List;
import java.util.Set;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * An enum.
 *
 * @param span its place in the source
 * @param modifiers as written
 * @param name its name
 * @param underlyingType the type after the colon, if any
 * @param members its constants, in order
 * @param attributes its attributes
 */
public record EnumDeclaration(
    Span span,
    Set<Modifier> modifiers,
    Identifier name,
    @Nullable TypeName underlyingType,
    List<EnumMember> members,
    List<Attribute> attributes)
    implements Member {
  /** Copies the collections. */
  public EnumDeclaration {
    modifiers = Set.copyOf(modifiers);
    members = List.copyOf(members);
    attributes = List.copyOf(attributes);
  }

  @Override
  public Kind kind() {
    return Kind.ENUM;
  }

  /** Returns a copy with {@code modifiers} replaced. */
  public EnumDeclaration withModifiers(Set<Modifier> modifiers) {
    return new EnumDeclaration(span, modifiers, name, underlyingType, members, attributes);
  }

  /** Returns a copy with {@code name} replaced. */
  public EnumDeclaration withName(Identifier name) {
    return new EnumDeclaration(span, modifiers, name, underlyingType, members, attributes);
  }

  /** Returns a copy with {@code underlyingType} replaced. */
  public EnumDeclaration withUnderlyingType(@Nullable TypeName underlyingType) {
    return new EnumDeclaration(span, modifiers, name, underlyingType, members, attributes);
  }

  /** Returns a copy with {@code members} replaced. */
  public EnumDeclaration withMembers(List<EnumMember> members) {
    return new EnumDeclaration(span, modifiers, name, underlyingType, members, attributes);
  }

  /** Returns a copy with {@code attributes} replaced. */
  public EnumDeclaration withAttributes(List<Attribute> attributes) {
    return new EnumDeclaration(span, modifiers, name, underlyingType, members, attributes);
  }
}
