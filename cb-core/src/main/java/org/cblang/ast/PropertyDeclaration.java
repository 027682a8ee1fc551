package org.cblang.ast;

import java.util.Set;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * A property.
 *
 * @param span its place in the source
 * @param modifiers as written
 * @param type its type
 * @param name its name
 * @param getter its {@code get}, if any
 * @param setter its {@code set}, if any
 * @param initializer an automatic property's first value, if given
 */
public record PropertyDeclaration(
    Span span,
    Set<Modifier> modifiers,
    TypeName type,
    Identifier name,
    @Nullable Accessor getter,
    @Nullable Accessor setter,
    @Nullable Expression initializer)
    implements Member {
  /** Copies the collections. */
  public PropertyDeclaration {
    modifiers = Set.copyOf(modifiers);
  }

  @Override
  public Kind kind() {
    return Kind.PROPERTY;
  }
}
