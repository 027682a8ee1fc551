package org.cblang.ast;

import java.util.List;
import java.util.Set;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;

/**
 * Declares locals of one type.
 *
 * @param span its place in the source
 * @param modifiers {@code CONST}, {@code READONLY} or none
 * @param type their type
 * @param declarators at least one
 */
public record LocalStatement(
    Span span, Set<Modifier> modifiers, TypeName type, List<Declarator> declarators)
    implements Statement {
  /** Copies the collections. */
  public LocalStatement {
    modifiers = Set.copyOf(modifiers);
    declarators = List.copyOf(declarators);
  }

  @Override
  public Kind kind() {
    return Kind.LOCAL;
  }

  /** Returns a copy with {@code modifiers} replaced. */
  public LocalStatement withModifiers(Set<Modifier> modifiers) {
    return new LocalStatement(span, modifiers, type, declarators);
  }

  /** Returns a copy with {@code type} replaced. */
  public LocalStatement withType(TypeName type) {
    return new LocalStatement(span, modifiers, type, declarators);
  }

  /** Returns a copy with {@code declarators} replaced. */
  public LocalStatement withDeclarators(List<Declarator> declarators) {
    return new LocalStatement(span, modifiers, type, declarators);
  }
}
