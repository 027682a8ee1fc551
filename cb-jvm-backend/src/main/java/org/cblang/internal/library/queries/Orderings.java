package org.cblang.internal.library.queries;

import java.util.Collections;
import java.util.concurrent.ThreadLocalRandom;
import org.cblang.internal.library.collections.CbList;
import org.cblang.internal.library.core.IComparer;
import org.cblang.internal.library.ordering.Order;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The operators that change the order of items. */
public final class Orderings {
  private Orderings() {}

  @Signature("static IOrderedEnumerable<T> Order<T>(this IEnumerable<T> source)")
  public static IOrderedEnumerable<?> order(
      Budget budget, RuntimeType element, Iterable<?> source) {
    return order(budget, element, source, null);
  }

  @Signature(
      "static IOrderedEnumerable<T> Order<T>(this IEnumerable<T> source, IComparer<T> comparer)")
  public static IOrderedEnumerable<?> order(
      Budget budget, RuntimeType element, Iterable<?> source, @Nullable IComparer<?> comparer) {
    return new Ordered(
        budget,
        element,
        Require.notNull(source, "source"),
        null,
        null,
        Order.of(comparer, element),
        false);
  }

  @Signature("static IOrderedEnumerable<T> OrderDescending<T>(this IEnumerable<T> source)")
  public static IOrderedEnumerable<?> orderDescending(
      Budget budget, RuntimeType element, Iterable<?> source) {
    return orderDescending(budget, element, source, null);
  }

  @Signature(
      "static IOrderedEnumerable<T> OrderDescending<T>(this IEnumerable<T> source, IComparer<T> comparer)")
  public static IOrderedEnumerable<?> orderDescending(
      Budget budget, RuntimeType element, Iterable<?> source, @Nullable IComparer<?> comparer) {
    return new Ordered(
        budget,
        element,
        Require.notNull(source, "source"),
        null,
        null,
        Order.of(comparer, element),
        true);
  }

  @Signature(
      "static IOrderedEnumerable<TSource> OrderBy<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IComparer<TKey> comparer = null)")
  public static IOrderedEnumerable<?> orderBy(
      Budget budget,
      RuntimeType element,
      RuntimeType key,
      Iterable<?> source,
      Delegate1 keySelector,
      @Nullable IComparer<?> comparer) {
    return new Ordered(
        budget,
        element,
        Require.notNull(source, "source"),
        null,
        Require.notNull(keySelector, "keySelector"),
        Order.of(comparer, key),
        false);
  }

  @Signature(
      "static IOrderedEnumerable<TSource> OrderByDescending<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IComparer<TKey> comparer = null)")
  public static IOrderedEnumerable<?> orderByDescending(
      Budget budget,
      RuntimeType element,
      RuntimeType key,
      Iterable<?> source,
      Delegate1 keySelector,
      @Nullable IComparer<?> comparer) {
    return new Ordered(
        budget,
        element,
        Require.notNull(source, "source"),
        null,
        Require.notNull(keySelector, "keySelector"),
        Order.of(comparer, key),
        true);
  }

  @Signature(
      "static IOrderedEnumerable<TSource> ThenBy<TSource, TKey>(this IOrderedEnumerable<TSource> source, Func<TSource, TKey> keySelector, IComparer<TKey> comparer = null)")
  public static IOrderedEnumerable<?> thenBy(
      Budget budget,
      RuntimeType element,
      RuntimeType key,
      IOrderedEnumerable<?> source,
      Delegate1 keySelector,
      @Nullable IComparer<?> comparer) {
    return Require.notNull(source, "source").thenBy(budget, key, keySelector, comparer, false);
  }

  @Signature(
      "static IOrderedEnumerable<TSource> ThenByDescending<TSource, TKey>(this IOrderedEnumerable<TSource> source, Func<TSource, TKey> keySelector, IComparer<TKey> comparer = null)")
  public static IOrderedEnumerable<?> thenByDescending(
      Budget budget,
      RuntimeType element,
      RuntimeType key,
      IOrderedEnumerable<?> source,
      Delegate1 keySelector,
      @Nullable IComparer<?> comparer) {
    return Require.notNull(source, "source").thenBy(budget, key, keySelector, comparer, true);
  }

  @Signature("static IEnumerable<TSource> Reverse<TSource>(this IEnumerable<TSource> source)")
  public static Iterable<?> reverse(Budget budget, RuntimeType element, Iterable<?> source) {
    return new Permutation(budget, element, source) {
      @Override
      void permute(Budget budget, CbList<Object> items) {
        items.Reverse(budget);
      }

      @Override
      @Nullable Object at(Budget budget, int index) {
        return index == 0 ? Shortcuts.last(budget, source) : super.at(budget, index);
      }

      @Override
      @Nullable Object last(Budget budget) {
        return Shortcuts.at(budget, source, 0);
      }
    };
  }

  @Signature("static IEnumerable<TSource> Shuffle<TSource>(this IEnumerable<TSource> source)")
  public static Iterable<?> shuffle(Budget budget, RuntimeType element, Iterable<?> source) {
    return new Permutation(budget, element, source) {
      @Override
      void permute(Budget budget, CbList<Object> items) {
        budget.steps(items.size());
        Collections.shuffle(items, ThreadLocalRandom.current());
      }
    };
  }

  private abstract static class Permutation extends Buffered {
    private final Iterable<?> permuted;

    Permutation(Budget budget, RuntimeType element, Iterable<?> source) {
      super(budget, element);
      permuted = Require.notNull(source, "source");
    }

    abstract void permute(Budget budget, CbList<Object> items);

    @Override
    final Iterable<?> prepare(Budget budget) {
      CbList<Object> items = Shortcuts.toList(budget, element(), permuted);
      permute(budget, items);
      return items;
    }

    @Override
    final int knownCount(Budget budget) {
      return Shortcuts.knownCount(budget, permuted);
    }

    @Override
    final long count(Budget budget) {
      return Shortcuts.count(budget, permuted);
    }
  }
}
