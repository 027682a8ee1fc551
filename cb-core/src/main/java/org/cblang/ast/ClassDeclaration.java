package org.cblang.ast;

import java.util.List;
import java.util.Set;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;

/**
 * A class or an interface.
 *
 * @param span its place in the source
 * @param modifiers as written
 * @param isInterface whether it is an interface
 * @param name its name
 * @param bases its parent and interfaces
 * @param members its members, in order
 */
public record ClassDeclaration(
    Span span,
    Set<Modifier> modifiers,
    boolean isInterface,
    Identifier name,
    List<TypeName> bases,
    List<Member> members)
    implements Member {
  /** Copies the collections. */
  public ClassDeclaration {
    modifiers = Set.copyOf(modifiers);
    bases = List.copyOf(bases);
    members = List.copyOf(members);
  }

  @Override
  public Kind kind() {
    return Kind.CLASS;
  }

  /** Returns this class with other members. */
  public ClassDeclaration withMembers(List<Member> members) {
    return new ClassDeclaration(span, modifiers, isInterface, name, bases, members);
  }
}
