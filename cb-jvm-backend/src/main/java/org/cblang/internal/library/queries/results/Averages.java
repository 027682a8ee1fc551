package org.cblang.internal.library.queries.results;

import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code Average}, which for no numbers is null where the type allows that, and else fails. */
public final class Averages {
  private Averages() {}

  private static @Nullable Object orNull(Object average) {
    return average == Items.MISSING ? null : average;
  }

  @Signature("static double Average(this IEnumerable<int> source)")
  @Signature("static double Average(this IEnumerable<long> source)")
  public static @Nullable Object ofIntegers(Budget budget, Iterable<?> source) {
    return Elements.required(Total.average(budget, Total.Kind.LONG, source, null));
  }

  @Signature(
      "static double Average<TSource>(this IEnumerable<TSource> source, Func<TSource, int> selector)")
  @Signature(
      "static double Average<TSource>(this IEnumerable<TSource> source, Func<TSource, long> selector)")
  public static @Nullable Object ofIntegers(Budget budget, Iterable<?> source, Delegate1 selector) {
    return Elements.required(
        Total.average(budget, Total.Kind.LONG, source, Total.selector(source, selector)));
  }

  @Signature("static double? Average(this IEnumerable<int?> source)")
  @Signature("static double? Average(this IEnumerable<long?> source)")
  public static @Nullable Object ofNullableIntegers(Budget budget, Iterable<?> source) {
    return orNull(Total.average(budget, Total.Kind.LONG, source, null));
  }

  @Signature(
      "static double? Average<TSource>(this IEnumerable<TSource> source, Func<TSource, int?> selector)")
  @Signature(
      "static double? Average<TSource>(this IEnumerable<TSource> source, Func<TSource, long?> selector)")
  public static @Nullable Object ofNullableIntegers(
      Budget budget, Iterable<?> source, Delegate1 selector) {
    return orNull(Total.average(budget, Total.Kind.LONG, source, Total.selector(source, selector)));
  }

  @Signature("static float Average(this IEnumerable<float> source)")
  public static @Nullable Object ofFloats(Budget budget, Iterable<?> source) {
    return Elements.required(Total.average(budget, Total.Kind.FLOAT, source, null));
  }

  @Signature(
      "static float Average<TSource>(this IEnumerable<TSource> source, Func<TSource, float> selector)")
  public static @Nullable Object ofFloats(Budget budget, Iterable<?> source, Delegate1 selector) {
    return Elements.required(
        Total.average(budget, Total.Kind.FLOAT, source, Total.selector(source, selector)));
  }

  @Signature("static float? Average(this IEnumerable<float?> source)")
  public static @Nullable Object ofNullableFloats(Budget budget, Iterable<?> source) {
    return orNull(Total.average(budget, Total.Kind.FLOAT, source, null));
  }

  @Signature(
      "static float? Average<TSource>(this IEnumerable<TSource> source, Func<TSource, float?> selector)")
  public static @Nullable Object ofNullableFloats(
      Budget budget, Iterable<?> source, Delegate1 selector) {
    return orNull(
        Total.average(budget, Total.Kind.FLOAT, source, Total.selector(source, selector)));
  }

  @Signature("static double Average(this IEnumerable<double> source)")
  public static @Nullable Object ofDoubles(Budget budget, Iterable<?> source) {
    return Elements.required(Total.average(budget, Total.Kind.DOUBLE, source, null));
  }

  @Signature(
      "static double Average<TSource>(this IEnumerable<TSource> source, Func<TSource, double> selector)")
  public static @Nullable Object ofDoubles(Budget budget, Iterable<?> source, Delegate1 selector) {
    return Elements.required(
        Total.average(budget, Total.Kind.DOUBLE, source, Total.selector(source, selector)));
  }

  @Signature("static double? Average(this IEnumerable<double?> source)")
  public static @Nullable Object ofNullableDoubles(Budget budget, Iterable<?> source) {
    return orNull(Total.average(budget, Total.Kind.DOUBLE, source, null));
  }

  @Signature(
      "static double? Average<TSource>(this IEnumerable<TSource> source, Func<TSource, double?> selector)")
  public static @Nullable Object ofNullableDoubles(
      Budget budget, Iterable<?> source, Delegate1 selector) {
    return orNull(
        Total.average(budget, Total.Kind.DOUBLE, source, Total.selector(source, selector)));
  }

  @Signature("static decimal Average(this IEnumerable<decimal> source)")
  public static @Nullable Object ofDecimals(Budget budget, Iterable<?> source) {
    return Elements.required(Total.average(budget, Total.Kind.DECIMAL, source, null));
  }

  @Signature(
      "static decimal Average<TSource>(this IEnumerable<TSource> source, Func<TSource, decimal> selector)")
  public static @Nullable Object ofDecimals(Budget budget, Iterable<?> source, Delegate1 selector) {
    return Elements.required(
        Total.average(budget, Total.Kind.DECIMAL, source, Total.selector(source, selector)));
  }

  @Signature("static decimal? Average(this IEnumerable<decimal?> source)")
  public static @Nullable Object ofNullableDecimals(Budget budget, Iterable<?> source) {
    return orNull(Total.average(budget, Total.Kind.DECIMAL, source, null));
  }

  @Signature(
      "static decimal? Average<TSource>(this IEnumerable<TSource> source, Func<TSource, decimal?> selector)")
  public static @Nullable Object ofNullableDecimals(
      Budget budget, Iterable<?> source, Delegate1 selector) {
    return orNull(
        Total.average(budget, Total.Kind.DECIMAL, source, Total.selector(source, selector)));
  }
}
