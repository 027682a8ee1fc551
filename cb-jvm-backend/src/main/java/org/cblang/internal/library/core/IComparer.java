package org.cblang.internal.library.core;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** An order for values of one type. */
@Signature("interface System.Collections.Generic.IComparer<in T>")
public interface IComparer<T extends @Nullable Object> {
  int Compare(Budget budget, T x, T y);
}
