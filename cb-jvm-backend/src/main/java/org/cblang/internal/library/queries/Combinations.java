package org.cblang.internal.library.queries;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cblang.internal.library.sequences.IEnumerator;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.library.tuples.ValueTuple2;
import org.cblang.internal.library.tuples.ValueTuple3;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate2;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The operators that put sequences after or beside each other. */
public final class Combinations {
  private Combinations() {}

  @Signature(
      "static IEnumerable<TSource> Concat<TSource>(this IEnumerable<TSource> first, IEnumerable<TSource> second)")
  public static Iterable<?> concat(
      Budget budget, RuntimeType element, Iterable<?> first, Iterable<?> second) {
    return new Chain(
        budget, element, Require.notNull(first, "first"), Require.notNull(second, "second"));
  }

  @Signature(
      "static IEnumerable<TSource> Append<TSource>(this IEnumerable<TSource> source, TSource element)")
  public static Iterable<?> append(
      Budget budget, RuntimeType type, Iterable<?> source, @Nullable Object element) {
    return new Chain(
        budget, type, Require.notNull(source, "source"), Collections.singletonList(element));
  }

  @Signature(
      "static IEnumerable<TSource> Prepend<TSource>(this IEnumerable<TSource> source, TSource element)")
  public static Iterable<?> prepend(
      Budget budget, RuntimeType type, Iterable<?> source, @Nullable Object element) {
    return new Chain(
        budget, type, Collections.singletonList(element), Require.notNull(source, "source"));
  }

  @Signature(
      "static IEnumerable<TSource> DefaultIfEmpty<TSource>(this IEnumerable<TSource> source)")
  public static Iterable<?> defaultIfEmpty(Budget budget, RuntimeType element, Iterable<?> source) {
    return defaultIfEmpty(budget, element, source, element.defaultValue());
  }

  @Signature(
      "static IEnumerable<TSource> DefaultIfEmpty<TSource>(this IEnumerable<TSource> source, TSource defaultValue)")
  public static Iterable<?> defaultIfEmpty(
      Budget budget, RuntimeType element, Iterable<?> source, @Nullable Object defaultValue) {
    Require.notNull(source, "source");
    return new Query(budget, element) {
      private boolean gave;
      private boolean ended;

      @Override
      boolean advance(Budget budget) {
        boolean isFirst = !gave;
        gave = true;
        if (!ended && pull(budget, source)) {
          return give(pulled(budget));
        }
        ended = true;
        return isFirst && give(defaultValue);
      }

      @Override
      int knownCount(Budget budget) {
        int count = Shortcuts.knownCount(budget, source);
        return count == 0 ? 1 : count;
      }

      @Override
      long count(Budget budget) {
        return Math.max(Shortcuts.count(budget, source), 1);
      }
    };
  }

  @Signature(
      "static IEnumerable<TResult> Zip<TFirst, TSecond, TResult>(this IEnumerable<TFirst> first, IEnumerable<TSecond> second, Func<TFirst, TSecond, TResult> resultSelector)")
  public static Iterable<?> zip(
      Budget budget,
      RuntimeType firstType,
      RuntimeType secondType,
      RuntimeType result,
      Iterable<?> first,
      Iterable<?> second,
      Delegate2 resultSelector) {
    Zip zip =
        new Zip(
            budget, result, Require.notNull(first, "first"), Require.notNull(second, "second")) {
          @Override
          @Nullable Object combine(Budget budget) {
            return resultSelector.invoke(budget, item(budget, 0), item(budget, 1));
          }
        };
    Require.notNull(resultSelector, "resultSelector");
    return zip;
  }

  @Signature(
      "static IEnumerable<(TFirst First, TSecond Second)> Zip<TFirst, TSecond>(this IEnumerable<TFirst> first, IEnumerable<TSecond> second)")
  public static Iterable<?> zip(
      Budget budget,
      RuntimeType firstType,
      RuntimeType secondType,
      Iterable<?> first,
      Iterable<?> second) {
    RuntimeType pair = RuntimeType.of(ValueTuple2.class, firstType, secondType);
    return new Zip(
        budget, pair, Require.notNull(first, "first"), Require.notNull(second, "second")) {
      @Override
      Object combine(Budget budget) {
        Costs.object(budget);
        return new ValueTuple2<>(pair, item(budget, 0), item(budget, 1));
      }
    };
  }

  @Signature(
      "static IEnumerable<(TFirst First, TSecond Second, TThird Third)> Zip<TFirst, TSecond, TThird>(this IEnumerable<TFirst> first, IEnumerable<TSecond> second, IEnumerable<TThird> third)")
  public static Iterable<?> zip(
      Budget budget,
      RuntimeType firstType,
      RuntimeType secondType,
      RuntimeType thirdType,
      Iterable<?> first,
      Iterable<?> second,
      Iterable<?> third) {
    RuntimeType triple = RuntimeType.of(ValueTuple3.class, firstType, secondType, thirdType);
    return new Zip(
        budget,
        triple,
        Require.notNull(first, "first"),
        Require.notNull(second, "second"),
        Require.notNull(third, "third")) {
      @Override
      Object combine(Budget budget) {
        Costs.object(budget);
        return new ValueTuple3<>(triple, item(budget, 0), item(budget, 1), item(budget, 2));
      }
    };
  }

  private abstract static class Zip extends Query {
    private final Object[] sources;
    private List<IEnumerator<?>> inputs = List.of();

    Zip(Budget budget, RuntimeType result, Object... sources) {
      super(budget, result);
      Costs.collection(budget);
      this.sources = sources;
    }

    abstract @Nullable Object combine(Budget budget);

    final Object item(Budget budget, int side) {
      return Items.cast(inputs.get(side).get_Current(budget));
    }

    @Override
    final boolean advance(Budget budget) {
      if (inputs.isEmpty()) {
        Costs.collection(budget);
        inputs = new ArrayList<>(sources.length);
        for (Object source : sources) {
          inputs.add(Walk.open(budget, source));
        }
      }
      for (IEnumerator<?> input : inputs) {
        if (!input.MoveNext(budget)) {
          return false;
        }
      }
      return give(combine(budget));
    }

    @Override
    public final void Dispose(Budget budget) {
      super.Dispose(budget);
      List<IEnumerator<?>> released = inputs;
      inputs = List.of();
      for (int side = released.size() - 1; side >= 0; side--) {
        dispose(budget, released.get(side));
      }
    }
  }
}
