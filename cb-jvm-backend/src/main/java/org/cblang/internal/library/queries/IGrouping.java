package org.cblang.internal.library.queries;

import org.cblang.internal.library.sequences.IEnumerable;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The items that have one key. */
@Signature("interface System.Linq.IGrouping<out TKey, out TElement> : IEnumerable<TElement>")
public interface IGrouping<TKey extends @Nullable Object, TElement extends @Nullable Object>
    extends IEnumerable<TElement> {
  TKey get_Key(Budget budget);
}
