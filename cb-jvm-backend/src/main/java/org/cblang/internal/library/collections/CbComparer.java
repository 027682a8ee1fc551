package org.cblang.internal.library.collections;

import org.jspecify.annotations.Nullable;

/** {@code IComparer<T>}. */
public interface CbComparer<T extends @Nullable Object> {
  int Compare(T left, T right);
}
