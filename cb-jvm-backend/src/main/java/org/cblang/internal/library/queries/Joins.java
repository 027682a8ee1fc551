package org.cblang.internal.library.queries;

import java.util.List;
import org.cblang.internal.library.core.IEqualityComparer;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.delegates.Delegate2;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The operators that pair the items of two sequences by key. A null key matches nothing. */
public final class Joins {
  private static final String PARAMETERS =
      "<TOuter, TInner, TKey, TResult>(this IEnumerable<TOuter> outer, IEnumerable<TInner> inner, Func<TOuter, TKey> outerKeySelector, Func<TInner, TKey> innerKeySelector, ";
  private static final String PAIRWISE =
      PARAMETERS
          + "Func<TOuter, TInner, TResult> resultSelector, IEqualityComparer<TKey> comparer = null)";

  private Joins() {}

  private enum Kind {
    INNER,
    LEFT,
    RIGHT,
    GROUP
  }

  /** One of the two sequences. */
  private record Side(RuntimeType type, Iterable<?> items, Delegate1 keySelector) {
    static Side of(RuntimeType type, Iterable<?> items, Delegate1 keySelector, String name) {
      return new Side(type, Require.notNull(items, name), keySelector);
    }
  }

  @Signature("static IEnumerable<TResult> Join" + PAIRWISE)
  public static Iterable<?> join(
      Budget budget,
      RuntimeType outerType,
      RuntimeType innerType,
      RuntimeType key,
      RuntimeType result,
      Iterable<?> outer,
      Iterable<?> inner,
      Delegate1 outerKey,
      Delegate1 innerKey,
      Delegate2 resultSelector,
      @Nullable IEqualityComparer<?> comparer) {
    return new Join(
        budget,
        Kind.INNER,
        key,
        result,
        Side.of(outerType, outer, outerKey, "outer"),
        Side.of(innerType, inner, innerKey, "inner"),
        resultSelector,
        comparer);
  }

  @Signature("static IEnumerable<TResult> LeftJoin" + PAIRWISE)
  public static Iterable<?> leftJoin(
      Budget budget,
      RuntimeType outerType,
      RuntimeType innerType,
      RuntimeType key,
      RuntimeType result,
      Iterable<?> outer,
      Iterable<?> inner,
      Delegate1 outerKey,
      Delegate1 innerKey,
      Delegate2 resultSelector,
      @Nullable IEqualityComparer<?> comparer) {
    return new Join(
        budget,
        Kind.LEFT,
        key,
        result,
        Side.of(outerType, outer, outerKey, "outer"),
        Side.of(innerType, inner, innerKey, "inner"),
        resultSelector,
        comparer);
  }

  @Signature("static IEnumerable<TResult> RightJoin" + PAIRWISE)
  public static Iterable<?> rightJoin(
      Budget budget,
      RuntimeType outerType,
      RuntimeType innerType,
      RuntimeType key,
      RuntimeType result,
      Iterable<?> outer,
      Iterable<?> inner,
      Delegate1 outerKey,
      Delegate1 innerKey,
      Delegate2 resultSelector,
      @Nullable IEqualityComparer<?> comparer) {
    return new Join(
        budget,
        Kind.RIGHT,
        key,
        result,
        Side.of(outerType, outer, outerKey, "outer"),
        Side.of(innerType, inner, innerKey, "inner"),
        resultSelector,
        comparer);
  }

  @Signature(
      "static IEnumerable<TResult> GroupJoin"
          + PARAMETERS
          + "Func<TOuter, IEnumerable<TInner>, TResult> resultSelector, IEqualityComparer<TKey> comparer = null)")
  public static Iterable<?> groupJoin(
      Budget budget,
      RuntimeType outerType,
      RuntimeType innerType,
      RuntimeType key,
      RuntimeType result,
      Iterable<?> outer,
      Iterable<?> inner,
      Delegate1 outerKey,
      Delegate1 innerKey,
      Delegate2 resultSelector,
      @Nullable IEqualityComparer<?> comparer) {
    return new Join(
        budget,
        Kind.GROUP,
        key,
        result,
        Side.of(outerType, outer, outerKey, "outer"),
        Side.of(innerType, inner, innerKey, "inner"),
        resultSelector,
        comparer);
  }

  /** Reads one side item by item, and puts the other in a lookup when the first item has come. */
  private static final class Join extends Query {
    private final Kind kind;
    private final RuntimeType key;
    private final Side read;
    private final Side stored;
    private final Delegate2 resultSelector;
    private final @Nullable IEqualityComparer<?> comparer;
    private @Nullable Lookup<Object, Object> lookup;
    private @Nullable Object item;
    private List<?> matches = List.of();
    private int nextMatch;

    Join(
        Budget budget,
        Kind kind,
        RuntimeType key,
        RuntimeType result,
        Side outer,
        Side inner,
        Delegate2 resultSelector,
        @Nullable IEqualityComparer<?> comparer) {
      super(budget, result);
      Costs.collection(budget);
      Require.notNull(outer.keySelector(), "outerKeySelector");
      Require.notNull(inner.keySelector(), "innerKeySelector");
      this.kind = kind;
      this.key = key;
      read = kind == Kind.RIGHT ? inner : outer;
      stored = kind == Kind.RIGHT ? outer : inner;
      this.resultSelector = Require.notNull(resultSelector, "resultSelector");
      this.comparer = comparer;
    }

    @Override
    boolean advance(Budget budget) {
      while (nextMatch == matches.size()) {
        if (!pull(budget, read.items())) {
          return false;
        }
        if (lookup == null) {
          lookup = new Lookup<>(budget, key, stored.type(), comparer);
          lookup.fill(budget, stored.items(), stored.keySelector(), null, true);
        }
        if (kind == Kind.INNER && lookup.isEmpty()) {
          return false;
        }
        item = pulled(budget);
        matches = lookup.group(budget, Items.cast(read.keySelector().invoke(budget, item)));
        nextMatch = kind == Kind.GROUP ? matches.size() : 0;
        if (kind == Kind.GROUP || (kind != Kind.INNER && matches.isEmpty())) {
          return pair(budget, kind == Kind.GROUP ? matches : stored.type().defaultValue());
        }
      }
      return pair(budget, matches.get(nextMatch++));
    }

    private boolean pair(Budget budget, @Nullable Object match) {
      return give(
          kind == Kind.RIGHT
              ? resultSelector.invoke(budget, match, item)
              : resultSelector.invoke(budget, item, match));
    }
  }
}
