package org.cblang.internal.library.queries.results;

import org.cblang.internal.library.core.IEqualityComparer;
import org.cblang.internal.library.hashing.CbEqualityComparer;
import org.cblang.internal.library.queries.Shortcuts;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Arithmetic;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The operators that test and count items. */
public final class Quantifiers {
  private Quantifiers() {}

  @Signature("static bool Any<TSource>(this IEnumerable<TSource> source)")
  public static boolean any(Budget budget, Iterable<?> source) {
    int count = Shortcuts.knownCount(budget, Require.notNull(source, "source"));
    return count >= 0 ? count > 0 : Elements.findFirst(budget, source) != Items.MISSING;
  }

  @Signature(
      "static bool Any<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate)")
  public static boolean any(Budget budget, Iterable<?> source, Delegate1 predicate) {
    return Elements.findFirst(budget, source, predicate, true) != Items.MISSING;
  }

  @Signature(
      "static bool All<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate)")
  public static boolean all(Budget budget, Iterable<?> source, Delegate1 predicate) {
    return Elements.findFirst(budget, source, predicate, false) == Items.MISSING;
  }

  @Signature("static bool Contains<TSource>(this IEnumerable<TSource> source, TSource value)")
  public static boolean contains(
      Budget budget, RuntimeType element, Iterable<?> source, @Nullable Object value) {
    return Shortcuts.contains(budget, Require.notNull(source, "source"), element, value);
  }

  @Signature(
      "static bool Contains<TSource>(this IEnumerable<TSource> source, TSource value, IEqualityComparer<TSource> comparer)")
  public static boolean contains(
      Budget budget,
      RuntimeType element,
      Iterable<?> source,
      @Nullable Object value,
      @Nullable IEqualityComparer<?> comparer) {
    return Shortcuts.containsByReading(budget, source, element, value, comparer);
  }

  @Signature(
      "static bool SequenceEqual<TSource>(this IEnumerable<TSource> first, IEnumerable<TSource> second)")
  public static boolean sequenceEqual(
      Budget budget, RuntimeType element, Iterable<?> first, Iterable<?> second) {
    return sequenceEqual(budget, element, first, second, null);
  }

  @Signature(
      "static bool SequenceEqual<TSource>(this IEnumerable<TSource> first, IEnumerable<TSource> second, IEqualityComparer<TSource> comparer)")
  public static boolean sequenceEqual(
      Budget budget,
      RuntimeType element,
      Iterable<?> first,
      Iterable<?> second,
      @Nullable IEqualityComparer<?> comparer) {
    int firstCount = Shortcuts.collectionCount(budget, Require.notNull(first, "first"));
    int secondCount = Shortcuts.collectionCount(budget, Require.notNull(second, "second"));
    if (firstCount >= 0 && secondCount >= 0 && firstCount != secondCount) {
      return false;
    }
    try (Walk one = Walk.over(budget, first, "first");
        Walk other = Walk.over(budget, second, "second")) {
      while (one.next()) {
        if (!other.next()
            || !CbEqualityComparer.equal(budget, comparer, element, one.item(), other.item())) {
          return false;
        }
      }
      return !other.next();
    }
  }

  @Signature("static int Count<TSource>(this IEnumerable<TSource> source)")
  public static int count(Budget budget, Iterable<?> source) {
    return narrow(longCount(budget, source));
  }

  @Signature(
      "static int Count<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate)")
  public static int count(Budget budget, Iterable<?> source, Delegate1 predicate) {
    return narrow(longCount(budget, source, predicate));
  }

  private static int narrow(long count) {
    return (int) Arithmetic.checkRange(count, 0, Integer.MAX_VALUE);
  }

  @Signature("static long LongCount<TSource>(this IEnumerable<TSource> source)")
  public static long longCount(Budget budget, Iterable<?> source) {
    return Shortcuts.count(budget, Require.notNull(source, "source"));
  }

  @Signature(
      "static long LongCount<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate)")
  public static long longCount(Budget budget, Iterable<?> source, Delegate1 predicate) {
    Elements.requireBoth(source, predicate);
    long count = 0;
    try (Walk items = Walk.over(budget, source, "source")) {
      while (items.next()) {
        count += Items.test(budget, predicate, items.item()) ? 1 : 0;
      }
    }
    return count;
  }

  @Signature(
      "static bool TryGetNonEnumeratedCount<TSource>(this IEnumerable<TSource> source, out int count)")
  public static boolean tryGetCount(Budget budget, Iterable<?> source, Ref<Integer> count) {
    int known = Shortcuts.knownCount(budget, Require.notNull(source, "source"));
    count.set(Math.max(known, 0));
    return known >= 0;
  }
}
