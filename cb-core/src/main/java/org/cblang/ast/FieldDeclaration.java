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
 */
public record FieldDeclaration(
    Span span, Set<Modifier> modifiers, TypeName type, List<Declarator> declarators)
    implements Member {
  /** Copies the collections. */
  public FieldDeclaration {
    modifiers = Set.copyOf(modifiers);
    declarators = List.copyOf(declarators);
  }

  @Override
  public Kind kind() {
    return Kind.FIELD;
  }
}
