package org.cblang.internal.library.queries;

import org.cblang.internal.library.collections.CbDictionary;
import org.cblang.internal.library.core.IEqualityComparer;
import org.cblang.internal.library.sequences.CbKeyValuePair;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Arithmetic;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.delegates.Delegate2;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The operators that gather items by key. */
public final class Groupings {
  private Groupings() {}

  @Signature(
      "static ILookup<TKey, TSource> ToLookup<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer = null)")
  public static ILookup<?, ?> toLookup(
      Budget budget,
      RuntimeType item,
      RuntimeType key,
      Iterable<?> source,
      Delegate1 keySelector,
      @Nullable IEqualityComparer<?> comparer) {
    return new GroupBy(budget, key, item, source, keySelector, null, comparer).prepare(budget);
  }

  @Signature(
      "static ILookup<TKey, TElement> ToLookup<TSource, TKey, TElement>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector, IEqualityComparer<TKey> comparer = null)")
  public static ILookup<?, ?> toLookup(
      Budget budget,
      RuntimeType item,
      RuntimeType key,
      RuntimeType element,
      Iterable<?> source,
      Delegate1 keySelector,
      Delegate1 elementSelector,
      @Nullable IEqualityComparer<?> comparer) {
    return new GroupBy(
            budget,
            key,
            element,
            source,
            keySelector,
            Require.notNull(elementSelector, "elementSelector"),
            comparer)
        .prepare(budget);
  }

  @Signature(
      "static IEnumerable<IGrouping<TKey, TSource>> GroupBy<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer = null)")
  public static Iterable<?> groupBy(
      Budget budget,
      RuntimeType item,
      RuntimeType key,
      Iterable<?> source,
      Delegate1 keySelector,
      @Nullable IEqualityComparer<?> comparer) {
    return new GroupBy(budget, key, item, source, keySelector, null, comparer);
  }

  @Signature(
      "static IEnumerable<IGrouping<TKey, TElement>> GroupBy<TSource, TKey, TElement>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector, IEqualityComparer<TKey> comparer = null)")
  public static Iterable<?> groupBy(
      Budget budget,
      RuntimeType item,
      RuntimeType key,
      RuntimeType element,
      Iterable<?> source,
      Delegate1 keySelector,
      Delegate1 elementSelector,
      @Nullable IEqualityComparer<?> comparer) {
    return new GroupBy(
        budget,
        key,
        element,
        source,
        keySelector,
        Require.notNull(elementSelector, "elementSelector"),
        comparer);
  }

  @Signature(
      "static IEnumerable<TResult> GroupBy<TSource, TKey, TResult>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TKey, IEnumerable<TSource>, TResult> resultSelector, IEqualityComparer<TKey> comparer = null)")
  public static Iterable<?> groupBy(
      Budget budget,
      RuntimeType item,
      RuntimeType key,
      RuntimeType result,
      Iterable<?> source,
      Delegate1 keySelector,
      Delegate2 resultSelector,
      @Nullable IEqualityComparer<?> comparer) {
    return results(
        budget, result, groupBy(budget, item, key, source, keySelector, comparer), resultSelector);
  }

  @Signature(
      "static IEnumerable<TResult> GroupBy<TSource, TKey, TElement, TResult>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector, Func<TKey, IEnumerable<TElement>, TResult> resultSelector, IEqualityComparer<TKey> comparer = null)")
  public static Iterable<?> groupBy(
      Budget budget,
      RuntimeType item,
      RuntimeType key,
      RuntimeType element,
      RuntimeType result,
      Iterable<?> source,
      Delegate1 keySelector,
      Delegate1 elementSelector,
      Delegate2 resultSelector,
      @Nullable IEqualityComparer<?> comparer) {
    return results(
        budget,
        result,
        groupBy(budget, item, key, element, source, keySelector, elementSelector, comparer),
        resultSelector);
  }

  private static Iterable<?> results(
      Budget budget, RuntimeType result, Iterable<?> groups, Delegate2 resultSelector) {
    Require.notNull(resultSelector, "resultSelector");
    return new Query(budget, result) {
      @Override
      boolean advance(Budget budget) {
        return pull(budget, groups)
            && pulled(budget) instanceof IGrouping<?, ?> group
            && give(resultSelector.invoke(budget, group.get_Key(budget), group));
      }
    };
  }

  private static final class GroupBy extends Buffered {
    private final Iterable<?> source;
    private final Delegate1 keySelector;
    private final @Nullable Delegate1 elementSelector;
    private final @Nullable IEqualityComparer<?> comparer;

    GroupBy(
        Budget budget,
        RuntimeType key,
        RuntimeType element,
        Iterable<?> source,
        Delegate1 keySelector,
        @Nullable Delegate1 elementSelector,
        @Nullable IEqualityComparer<?> comparer) {
      super(budget, RuntimeType.of(IGrouping.class, key, element));
      Costs.collection(budget);
      this.source = Require.notNull(source, "source");
      this.keySelector = Require.notNull(keySelector, "keySelector");
      this.elementSelector = elementSelector;
      this.comparer = comparer;
    }

    @Override
    Lookup<?, ?> prepare(Budget budget) {
      Lookup<?, ?> lookup =
          new Lookup<>(budget, element().argument(0), element().argument(1), comparer);
      lookup.fill(budget, source, keySelector, elementSelector, false);
      return lookup;
    }
  }

  @Signature(
      "static IEnumerable<KeyValuePair<TKey, int>> CountBy<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> keyComparer = null)")
  public static Iterable<?> countBy(
      Budget budget,
      RuntimeType item,
      RuntimeType key,
      Iterable<?> source,
      Delegate1 keySelector,
      @Nullable IEqualityComparer<?> comparer) {
    return new FoldBy(budget, key, RuntimeType.INT, source, keySelector, comparer) {
      @Override
      Object fold(Budget budget, Object key, @Nullable Object total, @Nullable Object item) {
        return total instanceof Integer count ? Arithmetic.addChecked(count, 1) : 1;
      }
    };
  }

  @Signature(
      "static IEnumerable<KeyValuePair<TKey, TAccumulate>> AggregateBy<TSource, TKey, TAccumulate>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, TAccumulate seed, Func<TAccumulate, TSource, TAccumulate> func, IEqualityComparer<TKey> keyComparer = null)")
  public static Iterable<?> aggregateBy(
      Budget budget,
      RuntimeType item,
      RuntimeType key,
      RuntimeType total,
      Iterable<?> source,
      Delegate1 keySelector,
      @Nullable Object seed,
      Delegate2 func,
      @Nullable IEqualityComparer<?> comparer) {
    Require.notNull(func, "func");
    return new FoldBy(budget, key, total, source, keySelector, comparer) {
      @Override
      @Nullable Object fold(
          Budget budget, Object key, @Nullable Object total, @Nullable Object item) {
        return func.invoke(budget, total == Items.MISSING ? seed : total, item);
      }
    };
  }

  @Signature(
      "static IEnumerable<KeyValuePair<TKey, TAccumulate>> AggregateBy<TSource, TKey, TAccumulate>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TKey, TAccumulate> seedSelector, Func<TAccumulate, TSource, TAccumulate> func, IEqualityComparer<TKey> keyComparer = null)")
  public static Iterable<?> aggregateFromSeeds(
      Budget budget,
      RuntimeType item,
      RuntimeType key,
      RuntimeType total,
      Iterable<?> source,
      Delegate1 keySelector,
      Delegate1 seedSelector,
      Delegate2 func,
      @Nullable IEqualityComparer<?> comparer) {
    Require.notNull(seedSelector, "seedSelector");
    Require.notNull(func, "func");
    return new FoldBy(budget, key, total, source, keySelector, comparer) {
      @Override
      @Nullable Object fold(
          Budget budget, Object key, @Nullable Object total, @Nullable Object item) {
        return func.invoke(
            budget, total == Items.MISSING ? seedSelector.invoke(budget, key) : total, item);
      }
    };
  }

  /** Keeps one value for each key, rather than the key's items. */
  private abstract static class FoldBy extends Buffered {
    private final Iterable<?> source;
    private final Delegate1 keySelector;
    private final @Nullable IEqualityComparer<?> comparer;

    FoldBy(
        Budget budget,
        RuntimeType key,
        RuntimeType total,
        Iterable<?> source,
        Delegate1 keySelector,
        @Nullable IEqualityComparer<?> comparer) {
      super(budget, CbKeyValuePair.typeOf(key, total));
      Costs.collection(budget);
      this.source = Require.notNull(source, "source");
      this.keySelector = Require.notNull(keySelector, "keySelector");
      this.comparer = comparer;
    }

    /** Takes {@link Items#MISSING} as the total of a new key. */
    abstract @Nullable Object fold(
        Budget budget, Object key, @Nullable Object total, @Nullable Object item);

    @Override
    final Iterable<?> prepare(Budget budget) {
      CbDictionary<Object, Object> totals =
          CbDictionary.of(budget, element().argument(0), element().argument(1), comparer);
      try (Walk items = Walk.over(budget, source, "source")) {
        while (items.next()) {
          Object item = items.item();
          Object key = Require.notNull(keySelector.invoke(budget, item), "key");
          totals.setValue(
              budget, key, Items.cast(fold(budget, key, totals.find(budget, key), item)));
        }
      }
      return totals;
    }
  }
}
