package org.cblang.internal.library.queries;

import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.library.collections.CbList;
import org.cblang.internal.library.collections.CbQueue;
import org.cblang.internal.library.ranges.CbIndex;
import org.cblang.internal.library.ranges.CbRange;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Arithmetic;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The operators that take items by their places. */
public final class Partitions {
  private Partitions() {}

  @Signature(
      "static IEnumerable<TSource> Take<TSource>(this IEnumerable<TSource> source, int count)")
  public static Iterable<?> take(
      Budget budget, RuntimeType element, Iterable<?> source, int count) {
    return Shortcuts.slice(
        budget, element, Require.notNull(source, "source"), 0, Math.max(count, 0));
  }

  @Signature(
      "static IEnumerable<TSource> Skip<TSource>(this IEnumerable<TSource> source, int count)")
  public static Iterable<?> skip(
      Budget budget, RuntimeType element, Iterable<?> source, int count) {
    return Shortcuts.slice(
        budget, element, Require.notNull(source, "source"), Math.max(count, 0), Slice.ALL);
  }

  @Signature(
      "static IEnumerable<TSource> TakeLast<TSource>(this IEnumerable<TSource> source, int count)")
  public static Iterable<?> takeLast(
      Budget budget, RuntimeType element, Iterable<?> source, int count) {
    return take(budget, element, source, CbRange.StartAt(CbIndex.FromEnd(Math.max(count, 0))));
  }

  @Signature(
      "static IEnumerable<TSource> SkipLast<TSource>(this IEnumerable<TSource> source, int count)")
  public static Iterable<?> skipLast(
      Budget budget, RuntimeType element, Iterable<?> source, int count) {
    return take(budget, element, source, CbRange.EndAt(CbIndex.FromEnd(Math.max(count, 0))));
  }

  @Signature(
      "static IEnumerable<TSource> Take<TSource>(this IEnumerable<TSource> source, Range range)")
  public static Iterable<?> take(
      Budget budget, RuntimeType element, Iterable<?> source, CbRange range) {
    Require.notNull(source, "source");
    CbIndex start = range.get_Start();
    CbIndex end = range.get_End();
    if (start.get_IsFromEnd() && start.get_Value() <= (end.get_IsFromEnd() ? end.get_Value() : 0)) {
      return take(budget, element, source, 0);
    }
    if (!start.get_IsFromEnd() && !end.get_IsFromEnd()) {
      return between(budget, element, source, range, Integer.MAX_VALUE);
    }
    Costs.collection(budget);
    return new Buffered(budget, element) {
      @Override
      Iterable<?> prepare(Budget budget) {
        int count = Shortcuts.knownCount(budget, source);
        if (count >= 0) {
          return between(budget, element, source, range, count);
        }
        return start.get_IsFromEnd()
            ? ending(budget, element, source, range)
            : lagging(
                budget, element, skip(budget, element, source, start.get_Value()), end.get_Value());
      }
    };
  }

  private static Iterable<?> between(
      Budget budget, RuntimeType element, Iterable<?> source, CbRange range, int count) {
    int from = Math.max(range.get_Start().GetOffset(count), 0);
    return Shortcuts.slice(
        budget, element, source, from, Math.max((long) range.get_End().GetOffset(count) - from, 0));
  }

  /** Reads a sequence to its end, and keeps only as many items as a range may need. */
  private static Iterable<?> ending(
      Budget budget, RuntimeType element, Iterable<?> source, CbRange range) {
    CbQueue<Object> kept = queue(budget, element);
    int count = 0;
    try (Walk items = Walk.over(budget, source, "source")) {
      for (; items.next(); count = Arithmetic.addChecked(count, 1)) {
        if (kept.size() == range.get_Start().get_Value()) {
          kept.take();
        }
        kept.put(budget, Items.cast(items.item()));
      }
    }
    return take(
        budget,
        element,
        kept,
        Math.max(range.get_End().GetOffset(count), 0) - (count - kept.size()));
  }

  /** Gives each item when this many more have been read. */
  private static Iterable<?> lagging(
      Budget budget, RuntimeType element, Iterable<?> source, int lag) {
    CbQueue<Object> waiting = queue(budget, element);
    return new Query(budget, element) {
      @Override
      boolean advance(Budget budget) {
        while (pull(budget, source)) {
          waiting.put(budget, Items.cast(pulled(budget)));
          if (waiting.size() > lag) {
            return give(waiting.take());
          }
        }
        return false;
      }
    };
  }

  private static CbQueue<Object> queue(Budget budget, RuntimeType element) {
    Costs.collection(budget);
    return new CbQueue<>(RuntimeType.of(CbQueue.class, element));
  }

  @Signature(
      "static IEnumerable<TSource[]> Chunk<TSource>(this IEnumerable<TSource> source, int size)")
  public static Iterable<?> chunk(
      Budget budget, RuntimeType element, Iterable<?> source, int size) {
    Require.notNull(source, "source");
    if (size < 1) {
      throw new CbArgumentOutOfRangeException("size");
    }
    Costs.collection(budget);
    return new Query(budget, element.array()) {
      private @Nullable CbList<Object> chunk;

      @Override
      boolean advance(Budget budget) {
        if (chunk == null) {
          chunk = CbList.of(budget, element);
        }
        chunk.clearItems(budget);
        while (chunk.size() < size && pull(budget, source)) {
          chunk.addItem(budget, Items.cast(pulled(budget)));
        }
        return !chunk.isEmpty() && give(chunk.toTypedArray(budget));
      }
    };
  }
}
