package org.cblang.internal.library.sequences;

import java.util.Set;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A set that can be read. */
@Signature(
    value = "interface System.Collections.Generic.IReadOnlySet<T> : IReadOnlyCollection<T>",
    erasure = Iterable.class)
public interface IReadOnlySet<T extends @Nullable Object> extends IReadOnlyCollection<T> {
  static @Nullable IReadOnlySet<?> of(@Nullable Object value) {
    return (IReadOnlySet<?>)
        (value == null || value instanceof IReadOnlySet<?> ? value : Views.set(value));
  }

  static boolean adapts(Object value, RuntimeType type) {
    return Views.isHosts(value, Set.class);
  }

  @Signature("bool Contains(T item)")
  boolean hasItem(Budget budget, T item);

  @Signature("bool IsSubsetOf(IEnumerable<T> other)")
  boolean isSubset(Budget budget, Iterable<T> other);

  @Signature("bool IsProperSubsetOf(IEnumerable<T> other)")
  boolean isProperSubset(Budget budget, Iterable<T> other);

  @Signature("bool IsSupersetOf(IEnumerable<T> other)")
  boolean isSuperset(Budget budget, Iterable<T> other);

  @Signature("bool IsProperSupersetOf(IEnumerable<T> other)")
  boolean isProperSuperset(Budget budget, Iterable<T> other);

  @Signature("bool Overlaps(IEnumerable<T> other)")
  boolean sharesItem(Budget budget, Iterable<T> other);

  @Signature("bool SetEquals(IEnumerable<T> other)")
  boolean hasSameItems(Budget budget, Iterable<T> other);
}
