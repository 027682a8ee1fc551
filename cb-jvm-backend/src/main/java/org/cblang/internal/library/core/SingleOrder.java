package org.cblang.internal.library.core;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** A library class, which unlike a script's is comparable to one type at most. */
public interface SingleOrder<T extends @Nullable Object> extends CbComparable<T> {
  int CompareTo(Budget budget, T other);

  @Override
  default int compareAs(Budget budget, RuntimeType instantiation, T other) {
    return CompareTo(budget, other);
  }
}
