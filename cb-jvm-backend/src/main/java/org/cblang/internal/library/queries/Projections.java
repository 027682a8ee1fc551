package org.cblang.internal.library.queries;

import java.util.Objects;
import org.cblang.internal.library.sequences.IEnumerator;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.Views;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.library.tuples.ValueTuple2;
import org.cblang.internal.runtime.Arithmetic;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.delegates.Delegate2;
import org.cblang.internal.runtime.types.CbDelegate;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The operators that make new items from old ones. */
public final class Projections {
  private Projections() {}

  /** Calls a function of an item, or of an item and its index. */
  static @Nullable Object apply(
      Budget budget, CbDelegate function, @Nullable Object item, int index) {
    return function instanceof Delegate1 plain
        ? plain.invoke(budget, item)
        : ((Delegate2) function).invoke(budget, item, index);
  }

  @Signature(
      "static IEnumerable<TResult> Select<TSource, TResult>(this IEnumerable<TSource> source, Func<TSource, TResult> selector)")
  public static Iterable<?> select(
      Budget budget,
      RuntimeType element,
      RuntimeType result,
      Iterable<?> source,
      Delegate1 selector) {
    return new Select(
        budget, result, Require.notNull(source, "source"), Require.notNull(selector, "selector"));
  }

  /** Where one item is asked for, its selector runs for that one alone. */
  private static final class Select extends Query {
    private final Object source;
    private final Delegate1 selector;
    private final boolean sourceSkips;

    Select(Budget budget, RuntimeType result, Object source, Delegate1 selector) {
      super(budget, result);
      this.source = source;
      this.selector = selector;
      sourceSkips = source instanceof Query query ? query.skipsForSelect() : Views.isList(source);
    }

    @Override
    boolean advance(Budget budget) {
      return pull(budget, source) && give(selector.invoke(budget, pulled(budget)));
    }

    @Override
    int knownCount(Budget budget) {
      return sourceSkips ? Shortcuts.knownCount(budget, source) : -1;
    }

    /** Scripts count a query just to run its selector, and .NET lets them. */
    @Override
    long count(Budget budget) {
      return Shortcuts.countByReading(budget, this);
    }

    @Override
    @Nullable Object at(Budget budget, int index) {
      return selected(budget, Shortcuts.at(budget, source, index));
    }

    @Override
    @Nullable Object last(Budget budget) {
      return selected(budget, Shortcuts.last(budget, source));
    }

    private @Nullable Object selected(Budget budget, @Nullable Object item) {
      return item == Items.MISSING ? item : selector.invoke(budget, item);
    }

    @Override
    Query slice(Budget budget, long skip, long take) {
      return sourceSkips
          ? new Select(
              budget,
              element(),
              Shortcuts.slice(budget, RuntimeType.OBJECT, source, skip, take),
              selector)
          : super.slice(budget, skip, take);
    }

    @Override
    boolean skipsForSelect() {
      return sourceSkips;
    }
  }

  @Signature(
      "static IEnumerable<TResult> Select<TSource, TResult>(this IEnumerable<TSource> source, Func<TSource, int, TResult> selector)")
  public static Iterable<?> select(
      Budget budget,
      RuntimeType element,
      RuntimeType result,
      Iterable<?> source,
      Delegate2 selector) {
    Require.notNull(source, "source");
    Require.notNull(selector, "selector");
    return new Query(budget, result) {
      private int index = -1;

      @Override
      boolean advance(Budget budget) {
        if (!pull(budget, source)) {
          return false;
        }
        index = Arithmetic.addChecked(index, 1);
        return give(selector.invoke(budget, pulled(budget), index));
      }
    };
  }

  @Signature(
      "static IEnumerable<(int Index, TSource Item)> Index<TSource>(this IEnumerable<TSource> source)")
  public static Iterable<?> index(Budget budget, RuntimeType element, Iterable<?> source) {
    Require.notNull(source, "source");
    Costs.collection(budget);
    return new Query(budget, RuntimeType.of(ValueTuple2.class, RuntimeType.INT, element)) {
      private int index = -1;

      @Override
      boolean advance(Budget budget) {
        if (!pull(budget, source)) {
          return false;
        }
        index = Arithmetic.addChecked(index, 1);
        Costs.object(budget);
        return give(new ValueTuple2<>(element(), index, Items.cast(pulled(budget))));
      }
    };
  }

  @Signature(
      "static IEnumerable<TResult> SelectMany<TSource, TResult>(this IEnumerable<TSource> source, Func<TSource, IEnumerable<TResult>> selector)")
  @Signature(
      "static IEnumerable<TResult> SelectMany<TSource, TResult>(this IEnumerable<TSource> source, Func<TSource, int, IEnumerable<TResult>> selector)")
  public static Iterable<?> selectMany(
      Budget budget,
      RuntimeType element,
      RuntimeType result,
      Iterable<?> source,
      CbDelegate selector) {
    Require.notNull(source, "source");
    return new SelectMany(budget, result, source, Require.notNull(selector, "selector"), null);
  }

  @Signature(
      "static IEnumerable<TResult> SelectMany<TSource, TCollection, TResult>(this IEnumerable<TSource> source, Func<TSource, IEnumerable<TCollection>> collectionSelector, Func<TSource, TCollection, TResult> resultSelector)")
  @Signature(
      "static IEnumerable<TResult> SelectMany<TSource, TCollection, TResult>(this IEnumerable<TSource> source, Func<TSource, int, IEnumerable<TCollection>> collectionSelector, Func<TSource, TCollection, TResult> resultSelector)")
  public static Iterable<?> selectMany(
      Budget budget,
      RuntimeType element,
      RuntimeType inner,
      RuntimeType result,
      Iterable<?> source,
      CbDelegate collectionSelector,
      Delegate2 resultSelector) {
    Require.notNull(source, "source");
    return new SelectMany(
        budget,
        result,
        source,
        Require.notNull(collectionSelector, "collectionSelector"),
        Require.notNull(resultSelector, "resultSelector"));
  }

  private static final class SelectMany extends Query {
    private final Object source;
    private final CbDelegate selector;
    private final @Nullable Delegate2 resultSelector;
    private int index = -1;
    private @Nullable Object outer;
    private @Nullable IEnumerator<?> inner;

    SelectMany(
        Budget budget,
        RuntimeType result,
        Object source,
        CbDelegate selector,
        @Nullable Delegate2 resultSelector) {
      super(budget, result);
      this.source = source;
      this.selector = selector;
      this.resultSelector = resultSelector;
    }

    @Override
    boolean advance(Budget budget) {
      while (inner == null || !inner.MoveNext(budget)) {
        releaseInner(budget);
        if (!pull(budget, source)) {
          return false;
        }
        outer = pulled(budget);
        inner = Walk.open(budget, Objects.requireNonNull(apply(budget, selector, outer, ++index)));
      }
      Object item = inner.get_Current(budget);
      return give(resultSelector == null ? item : resultSelector.invoke(budget, outer, item));
    }

    private void releaseInner(Budget budget) {
      IEnumerator<?> released = inner;
      inner = null;
      dispose(budget, released);
    }

    @Override
    public void Dispose(Budget budget) {
      releaseInner(budget);
      super.Dispose(budget);
    }
  }
}
