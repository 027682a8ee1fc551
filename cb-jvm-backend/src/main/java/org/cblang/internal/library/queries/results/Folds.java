package org.cblang.internal.library.queries.results;

import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.delegates.Delegate2;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code Aggregate}. */
public final class Folds {
  private Folds() {}

  @Signature(
      "static TSource Aggregate<TSource>(this IEnumerable<TSource> source, Func<TSource, TSource, TSource> func)")
  public static @Nullable Object aggregate(Budget budget, Iterable<?> source, Delegate2 func) {
    return Elements.required(aggregate(budget, source, Items.MISSING, func));
  }

  @Signature(
      "static TAccumulate Aggregate<TSource, TAccumulate>(this IEnumerable<TSource> source, TAccumulate seed, Func<TAccumulate, TSource, TAccumulate> func)")
  public static @Nullable Object aggregate(
      Budget budget, Iterable<?> source, @Nullable Object seed, Delegate2 func) {
    Require.notNull(source, "source");
    Require.notNull(func, "func");
    Object total = seed;
    try (Walk items = Walk.over(budget, source, "source")) {
      while (items.next()) {
        total = total == Items.MISSING ? items.item() : func.invoke(budget, total, items.item());
      }
    }
    return total;
  }

  @Signature(
      "static TResult Aggregate<TSource, TAccumulate, TResult>(this IEnumerable<TSource> source, TAccumulate seed, Func<TAccumulate, TSource, TAccumulate> func, Func<TAccumulate, TResult> resultSelector)")
  public static @Nullable Object aggregate(
      Budget budget,
      Iterable<?> source,
      @Nullable Object seed,
      Delegate2 func,
      Delegate1 resultSelector) {
    return Require.notNull(resultSelector, "resultSelector")
        .invoke(budget, aggregate(budget, source, seed, func));
  }
}
