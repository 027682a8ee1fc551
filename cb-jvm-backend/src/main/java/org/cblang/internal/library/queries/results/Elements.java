package org.cblang.internal.library.queries.results;

import java.util.List;
import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.exception.CbInvalidOperationException;
import org.cblang.internal.exception.Details;
import org.cblang.internal.library.queries.Partitions;
import org.cblang.internal.library.queries.Shortcuts;
import org.cblang.internal.library.ranges.CbIndex;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The operators that give one item. */
public final class Elements {
  private Elements() {}

  static @Nullable Object required(@Nullable Object found) {
    if (found == Items.MISSING) {
      throw new CbInvalidOperationException("Sequence contains no elements");
    }
    return found;
  }

  private static @Nullable Object matched(@Nullable Object found) {
    if (found == Items.MISSING) {
      throw new CbInvalidOperationException("Sequence contains no matching element");
    }
    return found;
  }

  private static @Nullable Object orElse(@Nullable Object found, @Nullable Object fallback) {
    return found == Items.MISSING ? fallback : found;
  }

  static @Nullable Object findFirst(Budget budget, Iterable<?> source) {
    return Shortcuts.at(budget, Require.notNull(source, "source"), 0);
  }

  /** Returns the first item for which a predicate gives this answer. */
  static @Nullable Object findFirst(
      Budget budget, Iterable<?> source, Delegate1 predicate, boolean answer) {
    requireBoth(source, predicate);
    try (Walk items = Walk.over(budget, source, "source")) {
      while (items.next()) {
        Object item = items.item();
        if (Items.test(budget, predicate, item) == answer) {
          return item;
        }
      }
    }
    return Items.MISSING;
  }

  private static @Nullable Object findLast(Budget budget, Iterable<?> source) {
    return Shortcuts.last(budget, Require.notNull(source, "source"));
  }

  private static @Nullable Object findLast(Budget budget, Iterable<?> source, Delegate1 predicate) {
    requireBoth(source, predicate);
    return Shortcuts.last(budget, source, predicate);
  }

  private static @Nullable Object findSingle(
      Budget budget, Iterable<?> source, @Nullable Delegate1 predicate) {
    Object found = Items.MISSING;
    try (Walk items = Walk.over(budget, source, "source")) {
      while (items.next()) {
        Object item = items.item();
        if (predicate == null || Items.test(budget, predicate, item)) {
          if (found != Items.MISSING) {
            throw new CbInvalidOperationException(
                "Sequence contains more than one "
                    + (predicate == null ? "element" : "matching element"));
          }
          found = item;
        }
      }
    }
    return found;
  }

  /** Checks both arguments, in .NET's order, and returns the predicate. */
  static Delegate1 requireBoth(Iterable<?> source, Delegate1 predicate) {
    Require.notNull(source, "source");
    return Require.notNull(predicate, "predicate");
  }

  @Signature("static TSource First<TSource>(this IEnumerable<TSource> source)")
  public static @Nullable Object first(Budget budget, Iterable<?> source) {
    return required(findFirst(budget, source));
  }

  @Signature(
      "static TSource First<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate)")
  public static @Nullable Object first(Budget budget, Iterable<?> source, Delegate1 predicate) {
    return matched(findFirst(budget, source, predicate, true));
  }

  @Signature("static TSource FirstOrDefault<TSource>(this IEnumerable<TSource> source)")
  public static @Nullable Object firstOrDefault(
      Budget budget, RuntimeType element, Iterable<?> source) {
    return orElse(findFirst(budget, source), element.defaultValue());
  }

  @Signature(
      "static TSource FirstOrDefault<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate)")
  public static @Nullable Object firstOrDefault(
      Budget budget, RuntimeType element, Iterable<?> source, Delegate1 predicate) {
    return orElse(findFirst(budget, source, predicate, true), element.defaultValue());
  }

  @Signature(
      "static TSource FirstOrDefault<TSource>(this IEnumerable<TSource> source, TSource defaultValue)")
  public static @Nullable Object firstOr(
      Budget budget, Iterable<?> source, @Nullable Object defaultValue) {
    return orElse(findFirst(budget, source), defaultValue);
  }

  @Signature(
      "static TSource FirstOrDefault<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate, TSource defaultValue)")
  public static @Nullable Object firstOr(
      Budget budget, Iterable<?> source, Delegate1 predicate, @Nullable Object defaultValue) {
    return orElse(findFirst(budget, source, predicate, true), defaultValue);
  }

  @Signature("static TSource Last<TSource>(this IEnumerable<TSource> source)")
  public static @Nullable Object last(Budget budget, Iterable<?> source) {
    return required(findLast(budget, source));
  }

  @Signature(
      "static TSource Last<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate)")
  public static @Nullable Object last(Budget budget, Iterable<?> source, Delegate1 predicate) {
    return matched(findLast(budget, source, predicate));
  }

  @Signature("static TSource LastOrDefault<TSource>(this IEnumerable<TSource> source)")
  public static @Nullable Object lastOrDefault(
      Budget budget, RuntimeType element, Iterable<?> source) {
    return orElse(findLast(budget, source), element.defaultValue());
  }

  @Signature(
      "static TSource LastOrDefault<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate)")
  public static @Nullable Object lastOrDefault(
      Budget budget, RuntimeType element, Iterable<?> source, Delegate1 predicate) {
    return orElse(findLast(budget, source, predicate), element.defaultValue());
  }

  @Signature(
      "static TSource LastOrDefault<TSource>(this IEnumerable<TSource> source, TSource defaultValue)")
  public static @Nullable Object lastOr(
      Budget budget, Iterable<?> source, @Nullable Object defaultValue) {
    return orElse(findLast(budget, source), defaultValue);
  }

  @Signature(
      "static TSource LastOrDefault<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate, TSource defaultValue)")
  public static @Nullable Object lastOr(
      Budget budget, Iterable<?> source, Delegate1 predicate, @Nullable Object defaultValue) {
    return orElse(findLast(budget, source, predicate), defaultValue);
  }

  @Signature("static TSource Single<TSource>(this IEnumerable<TSource> source)")
  public static @Nullable Object single(Budget budget, Iterable<?> source) {
    return required(findSingle(budget, source, null));
  }

  @Signature(
      "static TSource Single<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate)")
  public static @Nullable Object single(Budget budget, Iterable<?> source, Delegate1 predicate) {
    return matched(findSingle(budget, source, requireBoth(source, predicate)));
  }

  @Signature("static TSource SingleOrDefault<TSource>(this IEnumerable<TSource> source)")
  public static @Nullable Object singleOrDefault(
      Budget budget, RuntimeType element, Iterable<?> source) {
    return orElse(findSingle(budget, source, null), element.defaultValue());
  }

  @Signature(
      "static TSource SingleOrDefault<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate)")
  public static @Nullable Object singleOrDefault(
      Budget budget, RuntimeType element, Iterable<?> source, Delegate1 predicate) {
    return orElse(
        findSingle(budget, source, requireBoth(source, predicate)), element.defaultValue());
  }

  @Signature(
      "static TSource SingleOrDefault<TSource>(this IEnumerable<TSource> source, TSource defaultValue)")
  public static @Nullable Object singleOr(
      Budget budget, Iterable<?> source, @Nullable Object defaultValue) {
    return orElse(findSingle(budget, source, null), defaultValue);
  }

  @Signature(
      "static TSource SingleOrDefault<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate, TSource defaultValue)")
  public static @Nullable Object singleOr(
      Budget budget, Iterable<?> source, Delegate1 predicate, @Nullable Object defaultValue) {
    return orElse(findSingle(budget, source, requireBoth(source, predicate)), defaultValue);
  }

  @Signature("static TSource ElementAt<TSource>(this IEnumerable<TSource> source, int index)")
  public static @Nullable Object elementAt(Budget budget, Iterable<?> source, int index) {
    return inRange(Shortcuts.at(budget, Require.notNull(source, "source"), index), "", index);
  }

  @Signature("static TSource ElementAt<TSource>(this IEnumerable<TSource> source, Index index)")
  public static @Nullable Object elementAt(Budget budget, Iterable<?> source, CbIndex index) {
    return inRange(
        findAt(budget, source, index), index.get_IsFromEnd() ? "^" : "", index.get_Value());
  }

  @Signature(
      "static TSource ElementAtOrDefault<TSource>(this IEnumerable<TSource> source, int index)")
  public static @Nullable Object elementAtOrDefault(
      Budget budget, RuntimeType element, Iterable<?> source, int index) {
    return orElse(
        Shortcuts.at(budget, Require.notNull(source, "source"), index), element.defaultValue());
  }

  @Signature(
      "static TSource ElementAtOrDefault<TSource>(this IEnumerable<TSource> source, Index index)")
  public static @Nullable Object elementAtOrDefault(
      Budget budget, RuntimeType element, Iterable<?> source, CbIndex index) {
    return orElse(findAt(budget, source, index), element.defaultValue());
  }

  private static @Nullable Object findAt(Budget budget, Iterable<?> source, CbIndex index) {
    Require.notNull(source, "source");
    int count = index.get_IsFromEnd() ? Shortcuts.knownCount(budget, source) : 0;
    if (count >= 0) {
      return Shortcuts.at(budget, source, index.GetOffset(count));
    }
    List<?> end =
        Shortcuts.toList(
            budget,
            RuntimeType.OBJECT,
            Partitions.takeLast(budget, RuntimeType.OBJECT, source, index.get_Value()));
    return Shortcuts.at(budget, end, index.GetOffset(end.size()));
  }

  private static @Nullable Object inRange(@Nullable Object found, String hat, int index) {
    if (found == Items.MISSING) {
      throw Details.add(
          new CbArgumentOutOfRangeException("index"),
          "The index is " + hat + index + ", and the sequence has no such item");
    }
    return found;
  }
}
