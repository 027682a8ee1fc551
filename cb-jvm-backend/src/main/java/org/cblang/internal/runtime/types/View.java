package org.cblang.internal.runtime.types;

import org.jspecify.annotations.Nullable;

/**
 * Lends a value an interface that its Java class cannot implement, as {@code IList<int>} to an
 * {@code int[]}. Casts, type tests, equality and text see the value, never the view.
 */
public interface View {
  Object viewed();

  /** Returns what a view shows, and any other value as it is. */
  static @Nullable Object unwrap(@Nullable Object value) {
    return value instanceof View view ? view.viewed() : value;
  }
}
