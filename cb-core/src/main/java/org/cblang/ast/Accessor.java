package org.cblang.ast;

import java.util.Set;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The {@code get} or {@code set} of a property.
 *
 * @param span its place in the source
 * @param modifiers as written
 * @param body null if it is automatic or abstract
 */
public record Accessor(Span span, Set<Modifier> modifiers, @Nullable BlockStatement body)
    implements Node {
  /** Copies the collections. */
  public Accessor {
    modifiers = Set.copyOf(modifiers);
  }
}
