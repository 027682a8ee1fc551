package org.cblang.internal.library.core;

import org.jspecify.annotations.Nullable;

/** {@code IComparable<T>}, by which a script's class says how it sorts. */
public interface CbComparable<T extends @Nullable Object> {
  int CompareTo(T other);
}
