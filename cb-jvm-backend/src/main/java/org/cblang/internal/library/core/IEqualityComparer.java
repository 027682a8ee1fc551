package org.cblang.internal.library.core;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** An equality for values of one type. */
@Signature("interface System.Collections.Generic.IEqualityComparer<in T>")
public interface IEqualityComparer<T extends @Nullable Object> {
  boolean Equals(Budget budget, T x, T y);

  int GetHashCode(Budget budget, T obj);
}
