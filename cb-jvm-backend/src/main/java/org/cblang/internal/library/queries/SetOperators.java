package org.cblang.internal.library.queries;

import org.cblang.internal.library.core.IEqualityComparer;
import org.cblang.internal.library.hashing.KeyTable;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The operators that treat sequences as sets. Each keeps the order of first appearance. */
public final class SetOperators {
  private SetOperators() {}

  @Signature("static IEnumerable<TSource> Distinct<TSource>(this IEnumerable<TSource> source)")
  public static Iterable<?> distinct(Budget budget, RuntimeType element, Iterable<?> source) {
    return distinct(budget, element, source, null);
  }

  @Signature(
      "static IEnumerable<TSource> Distinct<TSource>(this IEnumerable<TSource> source, IEqualityComparer<TSource> comparer)")
  public static Iterable<?> distinct(
      Budget budget,
      RuntimeType element,
      Iterable<?> source,
      @Nullable IEqualityComparer<?> comparer) {
    return new Sieve(
        budget, element, element, Require.notNull(source, "source"), null, null, false, comparer);
  }

  @Signature(
      "static IEnumerable<TSource> DistinctBy<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer = null)")
  public static Iterable<?> distinctBy(
      Budget budget,
      RuntimeType element,
      RuntimeType key,
      Iterable<?> source,
      Delegate1 keySelector,
      @Nullable IEqualityComparer<?> comparer) {
    return new Sieve(
        budget,
        element,
        key,
        Require.notNull(source, "source"),
        Require.notNull(keySelector, "keySelector"),
        null,
        false,
        comparer);
  }

  @Signature(
      "static IEnumerable<TSource> Union<TSource>(this IEnumerable<TSource> first, IEnumerable<TSource> second)")
  public static Iterable<?> union(
      Budget budget, RuntimeType element, Iterable<?> first, Iterable<?> second) {
    return union(budget, element, first, second, null);
  }

  @Signature(
      "static IEnumerable<TSource> Union<TSource>(this IEnumerable<TSource> first, IEnumerable<TSource> second, IEqualityComparer<TSource> comparer)")
  public static Iterable<?> union(
      Budget budget,
      RuntimeType element,
      Iterable<?> first,
      Iterable<?> second,
      @Nullable IEqualityComparer<?> comparer) {
    // One set then serves a union that a loop has built.
    Iterable<?> start =
        first instanceof Sieve sieve && sieve.isDistinct(element, comparer) ? sieve.source : first;
    return distinct(budget, element, Combinations.concat(budget, element, start, second), comparer);
  }

  @Signature(
      "static IEnumerable<TSource> UnionBy<TSource, TKey>(this IEnumerable<TSource> first, IEnumerable<TSource> second, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer = null)")
  public static Iterable<?> unionBy(
      Budget budget,
      RuntimeType element,
      RuntimeType key,
      Iterable<?> first,
      Iterable<?> second,
      Delegate1 keySelector,
      @Nullable IEqualityComparer<?> comparer) {
    return distinctBy(
        budget,
        element,
        key,
        Combinations.concat(budget, element, first, second),
        keySelector,
        comparer);
  }

  @Signature(
      "static IEnumerable<TSource> Except<TSource>(this IEnumerable<TSource> first, IEnumerable<TSource> second)")
  public static Iterable<?> except(
      Budget budget, RuntimeType element, Iterable<?> first, Iterable<?> second) {
    return except(budget, element, first, second, null);
  }

  @Signature(
      "static IEnumerable<TSource> Except<TSource>(this IEnumerable<TSource> first, IEnumerable<TSource> second, IEqualityComparer<TSource> comparer)")
  public static Iterable<?> except(
      Budget budget,
      RuntimeType element,
      Iterable<?> first,
      Iterable<?> second,
      @Nullable IEqualityComparer<?> comparer) {
    return new Sieve(
        budget,
        element,
        element,
        Require.notNull(first, "first"),
        null,
        Require.notNull(second, "second"),
        false,
        comparer);
  }

  @Signature(
      "static IEnumerable<TSource> ExceptBy<TSource, TKey>(this IEnumerable<TSource> first, IEnumerable<TKey> second, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer = null)")
  public static Iterable<?> exceptBy(
      Budget budget,
      RuntimeType element,
      RuntimeType key,
      Iterable<?> first,
      Iterable<?> second,
      Delegate1 keySelector,
      @Nullable IEqualityComparer<?> comparer) {
    return new Sieve(
        budget,
        element,
        key,
        Require.notNull(first, "first"),
        Require.notNull(keySelector, "keySelector"),
        Require.notNull(second, "second"),
        false,
        comparer);
  }

  @Signature(
      "static IEnumerable<TSource> Intersect<TSource>(this IEnumerable<TSource> first, IEnumerable<TSource> second)")
  public static Iterable<?> intersect(
      Budget budget, RuntimeType element, Iterable<?> first, Iterable<?> second) {
    return intersect(budget, element, first, second, null);
  }

  @Signature(
      "static IEnumerable<TSource> Intersect<TSource>(this IEnumerable<TSource> first, IEnumerable<TSource> second, IEqualityComparer<TSource> comparer)")
  public static Iterable<?> intersect(
      Budget budget,
      RuntimeType element,
      Iterable<?> first,
      Iterable<?> second,
      @Nullable IEqualityComparer<?> comparer) {
    return new Sieve(
        budget,
        element,
        element,
        Require.notNull(first, "first"),
        null,
        Require.notNull(second, "second"),
        true,
        comparer);
  }

  @Signature(
      "static IEnumerable<TSource> IntersectBy<TSource, TKey>(this IEnumerable<TSource> first, IEnumerable<TKey> second, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer = null)")
  public static Iterable<?> intersectBy(
      Budget budget,
      RuntimeType element,
      RuntimeType key,
      Iterable<?> first,
      Iterable<?> second,
      Delegate1 keySelector,
      @Nullable IEqualityComparer<?> comparer) {
    return new Sieve(
        budget,
        element,
        key,
        Require.notNull(first, "first"),
        Require.notNull(keySelector, "keySelector"),
        Require.notNull(second, "second"),
        true,
        comparer);
  }

  /** Gives the items whose keys can be added to a set, or else removed from it. */
  private static final class Sieve extends Query {
    private final RuntimeType key;
    private final Iterable<?> source;
    private final @Nullable Delegate1 keySelector;
    private final @Nullable Iterable<?> firstKeys;
    private final boolean removes;
    private final @Nullable IEqualityComparer<?> comparer;
    private @Nullable KeyTable keys;

    Sieve(
        Budget budget,
        RuntimeType element,
        RuntimeType key,
        Iterable<?> source,
        @Nullable Delegate1 keySelector,
        @Nullable Iterable<?> firstKeys,
        boolean removes,
        @Nullable IEqualityComparer<?> comparer) {
      super(budget, element);
      this.key = key;
      this.source = source;
      this.keySelector = keySelector;
      this.firstKeys = firstKeys;
      this.removes = removes;
      this.comparer = comparer;
    }

    boolean isDistinct(RuntimeType type, @Nullable IEqualityComparer<?> equality) {
      return keySelector == null && firstKeys == null && comparer == equality && key.equals(type);
    }

    @Override
    boolean advance(Budget budget) {
      if (keys == null) {
        keys = startingKeys(budget);
      }
      while (pull(budget, source)) {
        Object item = pulled(budget);
        Object itsKey = keySelector == null ? item : keySelector.invoke(budget, item);
        if (removes ? keys.remove(budget, itsKey) : keys.add(budget, itsKey) >= 0) {
          return give(item);
        }
      }
      return false;
    }

    private KeyTable startingKeys(Budget budget) {
      KeyTable table = KeyTable.ofKeys(budget, key, comparer);
      if (firstKeys != null) {
        try (Walk items = Walk.over(budget, firstKeys, "second")) {
          while (items.next()) {
            table.add(budget, items.item());
          }
        }
      }
      return table;
    }
  }
}
