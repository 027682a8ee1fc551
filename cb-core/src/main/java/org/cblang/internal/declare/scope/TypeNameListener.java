package org.cblang.internal.declare.scope;

import org.cblang.ast.Identifier;
import org.jspecify.annotations.Nullable;

/** Hears what the names of types turn out to mean, as an editor must. */
public interface TypeNameListener {
  /**
   * One part of a dotted name has been looked up.
   *
   * @param before what the parts before it mean; null for the first
   * @param meaning null if it has none
   */
  default void typeName(
      TypeScope scope,
      @Nullable NamespaceOrType before,
      Identifier name,
      @Nullable NamespaceOrType meaning) {}
}
