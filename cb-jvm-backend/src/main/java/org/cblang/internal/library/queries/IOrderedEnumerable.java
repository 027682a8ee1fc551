package org.cblang.internal.library.queries;

import org.cblang.internal.library.core.IComparer;
import org.cblang.internal.library.sequences.IEnumerable;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A sorted sequence, whose ties a further key can break. */
@Signature("interface System.Linq.IOrderedEnumerable<out TElement> : IEnumerable<TElement>")
public interface IOrderedEnumerable<TElement extends @Nullable Object>
    extends IEnumerable<TElement> {
  @Signature(
      "IOrderedEnumerable<TElement> CreateOrderedEnumerable<TKey>(Func<TElement, TKey> keySelector, IComparer<TKey> comparer, bool descending)")
  IOrderedEnumerable<TElement> thenBy(
      Budget budget,
      RuntimeType key,
      Delegate1 keySelector,
      @Nullable IComparer<?> comparer,
      boolean descending);
}
