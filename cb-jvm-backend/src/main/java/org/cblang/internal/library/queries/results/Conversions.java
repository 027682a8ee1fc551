package org.cblang.internal.library.queries.results;

import org.cblang.internal.library.collections.CbDictionary;
import org.cblang.internal.library.collections.CbHashSet;
import org.cblang.internal.library.collections.CbList;
import org.cblang.internal.library.core.IEqualityComparer;
import org.cblang.internal.library.queries.Shortcuts;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.library.tuples.ValueTuple2;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.types.RuntimeArrays;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The operators that put items in a collection. */
public final class Conversions {
  private Conversions() {}

  @Signature("static IEnumerable<TSource> AsEnumerable<TSource>(this IEnumerable<TSource> source)")
  public static Iterable<?> asEnumerable(Iterable<?> source) {
    return source;
  }

  @Signature("static List<TSource> ToList<TSource>(this IEnumerable<TSource> source)")
  public static CbList<?> toList(Budget budget, RuntimeType element, Iterable<?> source) {
    return Shortcuts.toList(budget, element, Require.notNull(source, "source"));
  }

  @Signature("static TSource[] ToArray<TSource>(this IEnumerable<TSource> source)")
  public static Object toArray(Budget budget, RuntimeType element, Iterable<?> source) {
    int count = Shortcuts.knownCount(budget, Require.notNull(source, "source"));
    if (count < 0) {
      return toList(budget, element, source).toTypedArray(budget);
    }
    // With the count known, numbers need never be kept in boxes.
    Object array = RuntimeArrays.create(budget, element, count);
    Items.chargeStores(budget, array, count);
    int filled = 0;
    try (Walk items = Walk.over(budget, source, "source")) {
      while (items.next() && filled < count) {
        Items.store(array, filled++, items.item());
      }
    }
    return filled == count ? array : RuntimeArrays.copyOfRange(budget, array, 0, filled);
  }

  @Signature("static HashSet<TSource> ToHashSet<TSource>(this IEnumerable<TSource> source)")
  public static CbHashSet<?> toHashSet(Budget budget, RuntimeType element, Iterable<?> source) {
    return toHashSet(budget, element, source, null);
  }

  @Signature(
      "static HashSet<TSource> ToHashSet<TSource>(this IEnumerable<TSource> source, IEqualityComparer<TSource> comparer)")
  public static CbHashSet<?> toHashSet(
      Budget budget,
      RuntimeType element,
      Iterable<?> source,
      @Nullable IEqualityComparer<Object> comparer) {
    Costs.collection(budget);
    return new CbHashSet<>(
        budget,
        RuntimeType.of(CbHashSet.class, element),
        Require.notNull(source, "source"),
        comparer);
  }

  @Signature(
      "static Dictionary<TKey, TValue> ToDictionary<TKey, TValue>(this IEnumerable<KeyValuePair<TKey, TValue>> source, IEqualityComparer<TKey> comparer = null)")
  @Signature(
      "static Dictionary<TKey, TValue> ToDictionary<TKey, TValue>(this IEnumerable<(TKey Key, TValue Value)> source, IEqualityComparer<TKey> comparer = null)")
  public static CbDictionary<?, ?> toDictionary(
      Budget budget,
      RuntimeType key,
      RuntimeType value,
      Iterable<?> source,
      @Nullable IEqualityComparer<?> comparer) {
    CbDictionary<Object, Object> dictionary = CbDictionary.of(budget, key, value, comparer);
    try (Walk pairs = Walk.over(budget, source, "source")) {
      while (pairs.next()) {
        Object pair = pairs.item();
        if (pair instanceof ValueTuple2<?, ?> tuple) {
          dictionary.addValue(budget, Items.cast(tuple.item(0)), Items.cast(tuple.item(1)));
        } else {
          dictionary.addItem(budget, Items.cast(pair));
        }
      }
    }
    return dictionary;
  }

  @Signature(
      "static Dictionary<TKey, TSource> ToDictionary<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer = null)")
  public static CbDictionary<?, ?> toDictionary(
      Budget budget,
      RuntimeType item,
      RuntimeType key,
      Iterable<?> source,
      Delegate1 keySelector,
      @Nullable IEqualityComparer<?> comparer) {
    return fill(budget, CbDictionary.of(budget, key, item, comparer), source, keySelector, null);
  }

  @Signature(
      "static Dictionary<TKey, TElement> ToDictionary<TSource, TKey, TElement>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector, IEqualityComparer<TKey> comparer = null)")
  public static CbDictionary<?, ?> toDictionary(
      Budget budget,
      RuntimeType item,
      RuntimeType key,
      RuntimeType element,
      Iterable<?> source,
      Delegate1 keySelector,
      Delegate1 elementSelector,
      @Nullable IEqualityComparer<?> comparer) {
    return fill(
        budget,
        CbDictionary.of(budget, key, element, comparer),
        source,
        keySelector,
        Require.notNull(elementSelector, "elementSelector"));
  }

  private static CbDictionary<?, ?> fill(
      Budget budget,
      CbDictionary<Object, Object> dictionary,
      Iterable<?> source,
      Delegate1 keySelector,
      @Nullable Delegate1 elementSelector) {
    Require.notNull(source, "source");
    Require.notNull(keySelector, "keySelector");
    try (Walk items = Walk.over(budget, source, "source")) {
      while (items.next()) {
        Object item = items.item();
        Object key = keySelector.invoke(budget, item);
        dictionary.addValue(
            budget,
            Items.cast(key),
            Items.cast(elementSelector == null ? item : elementSelector.invoke(budget, item)));
      }
    }
    return dictionary;
  }
}
