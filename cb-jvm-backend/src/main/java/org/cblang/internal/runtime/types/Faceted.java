package org.cblang.internal.runtime.types;

import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/**
 * An object that has one of the library's interfaces with several type arguments. Java gives it
 * each method only once, so each instantiation is a {@link View} of its own.
 */
public interface Faceted {
  /** Returns the view for an instantiation; null if it has none. */
  @Nullable Object facet(Budget budget, RuntimeType instantiation);

  /** Returns what runs an instantiation's methods for a value, which is mostly the value itself. */
  static @Nullable Object select(Budget budget, @Nullable Object value, RuntimeType instantiation) {
    Object facet =
        View.unwrap(value) instanceof Faceted faceted ? faceted.facet(budget, instantiation) : null;
    return facet != null ? facet : value;
  }
}
