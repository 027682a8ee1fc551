package org.cblang.internal.library.queries.results;

import org.cblang.internal.library.core.IComparer;
import org.cblang.internal.library.ordering.Order;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/**
 * The operators that give the least or the greatest. They pass over nulls; of equals the first
 * wins.
 */
public final class Extremes {
  private static final int LEAST = -1;
  private static final int GREATEST = 1;

  private Extremes() {}

  /** Finds the value, or the item with the key, that is furthest in a direction. */
  private static @Nullable Object find(
      Budget budget,
      int direction,
      Iterable<?> source,
      @Nullable Delegate1 selector,
      Order order,
      boolean givesItem) {
    Object best = Items.MISSING;
    Object bestKey = null;
    try (Walk items = Walk.over(budget, source, "source")) {
      while (items.next()) {
        Object item = items.item();
        Object key = selector == null ? item : selector.invoke(budget, item);
        if (best == Items.MISSING
            || (key != null
                && (bestKey == null
                    || Integer.signum(order.compare(budget, key, bestKey)) == direction))) {
          best = givesItem ? item : key;
          bestKey = key;
        }
      }
    }
    return best;
  }

  private static @Nullable Object value(Budget budget, int direction, Iterable<?> source) {
    return find(budget, direction, source, null, Order.of(null, RuntimeType.UNKNOWN), false);
  }

  private static @Nullable Object value(
      Budget budget, int direction, Iterable<?> source, Delegate1 selector) {
    return value(budget, direction, source, selector, RuntimeType.UNKNOWN);
  }

  /** Objects may be a parser's numbers of several classes, which only the unknown type orders. */
  private static @Nullable Object value(
      Budget budget, int direction, Iterable<?> source, Delegate1 selector, RuntimeType key) {
    Order order = Order.of(null, key.equals(RuntimeType.OBJECT) ? RuntimeType.UNKNOWN : key);
    return find(budget, direction, source, Total.selector(source, selector), order, false);
  }

  private static @Nullable Object item(
      Budget budget,
      int direction,
      RuntimeType key,
      Iterable<?> source,
      Delegate1 keySelector,
      @Nullable IComparer<?> comparer) {
    Require.notNull(source, "source");
    return find(
        budget,
        direction,
        source,
        Require.notNull(keySelector, "keySelector"),
        Order.of(comparer, key),
        true);
  }

  private static @Nullable Object result(@Nullable Object found, boolean allowsNull) {
    return found == Items.MISSING && allowsNull ? null : Elements.required(found);
  }

  @Signature("static int Min(this IEnumerable<int> source)")
  @Signature("static long Min(this IEnumerable<long> source)")
  @Signature("static float Min(this IEnumerable<float> source)")
  @Signature("static double Min(this IEnumerable<double> source)")
  @Signature("static decimal Min(this IEnumerable<decimal> source)")
  public static @Nullable Object minNumber(Budget budget, Iterable<?> source) {
    return result(value(budget, LEAST, source), false);
  }

  @Signature(
      "static int Min<TSource>(this IEnumerable<TSource> source, Func<TSource, int> selector)")
  @Signature(
      "static long Min<TSource>(this IEnumerable<TSource> source, Func<TSource, long> selector)")
  @Signature(
      "static float Min<TSource>(this IEnumerable<TSource> source, Func<TSource, float> selector)")
  @Signature(
      "static double Min<TSource>(this IEnumerable<TSource> source, Func<TSource, double> selector)")
  @Signature(
      "static decimal Min<TSource>(this IEnumerable<TSource> source, Func<TSource, decimal> selector)")
  public static @Nullable Object minNumber(Budget budget, Iterable<?> source, Delegate1 selector) {
    return result(value(budget, LEAST, source, selector), false);
  }

  @Signature("static int? Min(this IEnumerable<int?> source)")
  @Signature("static long? Min(this IEnumerable<long?> source)")
  @Signature("static float? Min(this IEnumerable<float?> source)")
  @Signature("static double? Min(this IEnumerable<double?> source)")
  @Signature("static decimal? Min(this IEnumerable<decimal?> source)")
  public static @Nullable Object minNullableNumber(Budget budget, Iterable<?> source) {
    return result(value(budget, LEAST, source), true);
  }

  @Signature(
      "static int? Min<TSource>(this IEnumerable<TSource> source, Func<TSource, int?> selector)")
  @Signature(
      "static long? Min<TSource>(this IEnumerable<TSource> source, Func<TSource, long?> selector)")
  @Signature(
      "static float? Min<TSource>(this IEnumerable<TSource> source, Func<TSource, float?> selector)")
  @Signature(
      "static double? Min<TSource>(this IEnumerable<TSource> source, Func<TSource, double?> selector)")
  @Signature(
      "static decimal? Min<TSource>(this IEnumerable<TSource> source, Func<TSource, decimal?> selector)")
  public static @Nullable Object minNullableNumber(
      Budget budget, Iterable<?> source, Delegate1 selector) {
    return result(value(budget, LEAST, source, selector), true);
  }

  @Signature("static TSource Min<TSource>(this IEnumerable<TSource> source)")
  public static @Nullable Object min(Budget budget, RuntimeType element, Iterable<?> source) {
    return min(budget, element, source, null);
  }

  @Signature(
      "static TSource Min<TSource>(this IEnumerable<TSource> source, IComparer<TSource> comparer)")
  public static @Nullable Object min(
      Budget budget, RuntimeType element, Iterable<?> source, @Nullable IComparer<?> comparer) {
    return result(
        find(budget, LEAST, source, null, Order.of(comparer, element), false),
        element.allowsNull());
  }

  @Signature(
      "static TResult Min<TSource, TResult>(this IEnumerable<TSource> source, Func<TSource, TResult> selector)")
  public static @Nullable Object min(
      Budget budget,
      RuntimeType element,
      RuntimeType result,
      Iterable<?> source,
      Delegate1 selector) {
    return result(value(budget, LEAST, source, selector, result), result.allowsNull());
  }

  @Signature(
      "static TSource MinBy<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IComparer<TKey> comparer = null)")
  public static @Nullable Object minBy(
      Budget budget,
      RuntimeType element,
      RuntimeType key,
      Iterable<?> source,
      Delegate1 keySelector,
      @Nullable IComparer<?> comparer) {
    return result(item(budget, LEAST, key, source, keySelector, comparer), element.allowsNull());
  }

  @Signature("static int Max(this IEnumerable<int> source)")
  @Signature("static long Max(this IEnumerable<long> source)")
  @Signature("static float Max(this IEnumerable<float> source)")
  @Signature("static double Max(this IEnumerable<double> source)")
  @Signature("static decimal Max(this IEnumerable<decimal> source)")
  public static @Nullable Object maxNumber(Budget budget, Iterable<?> source) {
    return result(value(budget, GREATEST, source), false);
  }

  @Signature(
      "static int Max<TSource>(this IEnumerable<TSource> source, Func<TSource, int> selector)")
  @Signature(
      "static long Max<TSource>(this IEnumerable<TSource> source, Func<TSource, long> selector)")
  @Signature(
      "static float Max<TSource>(this IEnumerable<TSource> source, Func<TSource, float> selector)")
  @Signature(
      "static double Max<TSource>(this IEnumerable<TSource> source, Func<TSource, double> selector)")
  @Signature(
      "static decimal Max<TSource>(this IEnumerable<TSource> source, Func<TSource, decimal> selector)")
  public static @Nullable Object maxNumber(Budget budget, Iterable<?> source, Delegate1 selector) {
    return result(value(budget, GREATEST, source, selector), false);
  }

  @Signature("static int? Max(this IEnumerable<int?> source)")
  @Signature("static long? Max(this IEnumerable<long?> source)")
  @Signature("static float? Max(this IEnumerable<float?> source)")
  @Signature("static double? Max(this IEnumerable<double?> source)")
  @Signature("static decimal? Max(this IEnumerable<decimal?> source)")
  public static @Nullable Object maxNullableNumber(Budget budget, Iterable<?> source) {
    return result(value(budget, GREATEST, source), true);
  }

  @Signature(
      "static int? Max<TSource>(this IEnumerable<TSource> source, Func<TSource, int?> selector)")
  @Signature(
      "static long? Max<TSource>(this IEnumerable<TSource> source, Func<TSource, long?> selector)")
  @Signature(
      "static float? Max<TSource>(this IEnumerable<TSource> source, Func<TSource, float?> selector)")
  @Signature(
      "static double? Max<TSource>(this IEnumerable<TSource> source, Func<TSource, double?> selector)")
  @Signature(
      "static decimal? Max<TSource>(this IEnumerable<TSource> source, Func<TSource, decimal?> selector)")
  public static @Nullable Object maxNullableNumber(
      Budget budget, Iterable<?> source, Delegate1 selector) {
    return result(value(budget, GREATEST, source, selector), true);
  }

  @Signature("static TSource Max<TSource>(this IEnumerable<TSource> source)")
  public static @Nullable Object max(Budget budget, RuntimeType element, Iterable<?> source) {
    return max(budget, element, source, null);
  }

  @Signature(
      "static TSource Max<TSource>(this IEnumerable<TSource> source, IComparer<TSource> comparer)")
  public static @Nullable Object max(
      Budget budget, RuntimeType element, Iterable<?> source, @Nullable IComparer<?> comparer) {
    return result(
        find(budget, GREATEST, source, null, Order.of(comparer, element), false),
        element.allowsNull());
  }

  @Signature(
      "static TResult Max<TSource, TResult>(this IEnumerable<TSource> source, Func<TSource, TResult> selector)")
  public static @Nullable Object max(
      Budget budget,
      RuntimeType element,
      RuntimeType result,
      Iterable<?> source,
      Delegate1 selector) {
    return result(value(budget, GREATEST, source, selector, result), result.allowsNull());
  }

  @Signature(
      "static TSource MaxBy<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IComparer<TKey> comparer = null)")
  public static @Nullable Object maxBy(
      Budget budget,
      RuntimeType element,
      RuntimeType key,
      Iterable<?> source,
      Delegate1 keySelector,
      @Nullable IComparer<?> comparer) {
    return result(item(budget, GREATEST, key, source, keySelector, comparer), element.allowsNull());
  }
}
