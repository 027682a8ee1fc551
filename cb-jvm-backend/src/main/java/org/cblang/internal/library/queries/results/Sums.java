package org.cblang.internal.library.queries.results;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.signature.Signature;

/** {@code Sum}, which passes over nulls and is zero for no numbers. */
public final class Sums {
  private Sums() {}

  @Signature("static int Sum(this IEnumerable<int> source)")
  @Signature("static int? Sum(this IEnumerable<int?> source)")
  public static Object ints(Budget budget, Iterable<?> source) {
    return Total.sum(budget, Total.Kind.INT, source, null);
  }

  @Signature(
      "static int Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, int> selector)")
  @Signature(
      "static int? Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, int?> selector)")
  public static Object ints(Budget budget, Iterable<?> source, Delegate1 selector) {
    return Total.sum(budget, Total.Kind.INT, source, Total.selector(source, selector));
  }

  @Signature("static long Sum(this IEnumerable<long> source)")
  @Signature("static long? Sum(this IEnumerable<long?> source)")
  public static Object longs(Budget budget, Iterable<?> source) {
    return Total.sum(budget, Total.Kind.LONG, source, null);
  }

  @Signature(
      "static long Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, long> selector)")
  @Signature(
      "static long? Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, long?> selector)")
  public static Object longs(Budget budget, Iterable<?> source, Delegate1 selector) {
    return Total.sum(budget, Total.Kind.LONG, source, Total.selector(source, selector));
  }

  @Signature("static float Sum(this IEnumerable<float> source)")
  @Signature("static float? Sum(this IEnumerable<float?> source)")
  public static Object floats(Budget budget, Iterable<?> source) {
    return Total.sum(budget, Total.Kind.FLOAT, source, null);
  }

  @Signature(
      "static float Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, float> selector)")
  @Signature(
      "static float? Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, float?> selector)")
  public static Object floats(Budget budget, Iterable<?> source, Delegate1 selector) {
    return Total.sum(budget, Total.Kind.FLOAT, source, Total.selector(source, selector));
  }

  @Signature("static double Sum(this IEnumerable<double> source)")
  @Signature("static double? Sum(this IEnumerable<double?> source)")
  public static Object doubles(Budget budget, Iterable<?> source) {
    return Total.sum(budget, Total.Kind.DOUBLE, source, null);
  }

  @Signature(
      "static double Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, double> selector)")
  @Signature(
      "static double? Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, double?> selector)")
  public static Object doubles(Budget budget, Iterable<?> source, Delegate1 selector) {
    return Total.sum(budget, Total.Kind.DOUBLE, source, Total.selector(source, selector));
  }

  @Signature("static decimal Sum(this IEnumerable<decimal> source)")
  @Signature("static decimal? Sum(this IEnumerable<decimal?> source)")
  public static Object decimals(Budget budget, Iterable<?> source) {
    return Total.sum(budget, Total.Kind.DECIMAL, source, null);
  }

  @Signature(
      "static decimal Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, decimal> selector)")
  @Signature(
      "static decimal? Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, decimal?> selector)")
  public static Object decimals(Budget budget, Iterable<?> source, Delegate1 selector) {
    return Total.sum(budget, Total.Kind.DECIMAL, source, Total.selector(source, selector));
  }
}
