package org.cblang.internal.library.queries;

import org.cblang.internal.library.sequences.IEnumerable;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** Groups of items, found by their keys. */
@Signature("interface System.Linq.ILookup<TKey, TElement> : IEnumerable<IGrouping<TKey, TElement>>")
public interface ILookup<TKey extends @Nullable Object, TElement extends @Nullable Object>
    extends IEnumerable<IGrouping<TKey, TElement>> {
  @Signature("int Count { get; }")
  int groupCount(Budget budget);

  @Signature("IEnumerable<TElement> this[TKey key] { get; }")
  Iterable<TElement> group(Budget budget, TKey key);

  @Signature("bool Contains(TKey key)")
  boolean hasGroup(Budget budget, TKey key);
}
