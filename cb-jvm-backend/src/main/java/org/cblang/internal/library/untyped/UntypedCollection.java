package org.cblang.internal.library.untyped;

import java.util.Collection;
import java.util.Map;
import org.cblang.internal.library.sequences.LibraryCollection;
import org.cblang.internal.library.sequences.UntypedEnumerable;
import org.cblang.internal.library.sequences.Views;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A counted sequence of any values. */
@Signature(value = "interface System.Collections.ICollection : IEnumerable", erasure = Object.class)
public interface UntypedCollection extends UntypedEnumerable {
  static @Nullable UntypedCollection of(@Nullable Object value) {
    return value == null || value instanceof UntypedCollection
        ? (UntypedCollection) value
        : new UntypedCollectionView(value);
  }

  static boolean adapts(Object value, RuntimeType type) {
    return value instanceof LibraryCollection<?> own
        ? own.isUntypedCollection()
        : Views.isArray(value)
            || Views.isHosts(value, Collection.class)
            || Views.isHosts(value, Map.class);
  }

  @Signature("int Count { get; }")
  int untypedCount(Budget budget);

  @Signature("void CopyTo(Array array, int index)")
  void copyToArray(Budget budget, @Nullable Object array, int index);

  @Signature("bool IsSynchronized { get; }")
  boolean isSynchronized(Budget budget);

  @Signature("object SyncRoot { get; }")
  Object syncRoot(Budget budget);
}
