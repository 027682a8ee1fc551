package org.cblang.internal.library.queries;

import java.util.Objects;
import org.cblang.internal.library.core.HostTwin;
import org.cblang.internal.library.sequences.IEnumerable;
import org.cblang.internal.library.sequences.IEnumerator;
import org.cblang.internal.library.sequences.Views;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Arithmetic;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.delegates.Delegate2;
import org.cblang.internal.runtime.types.CbDelegate;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.types.View;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The operators that keep some items. */
public final class Filters {
  private Filters() {}

  @Signature(
      "static IEnumerable<TSource> Where<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate)")
  public static Iterable<?> where(
      Budget budget, RuntimeType element, Iterable<?> source, Delegate1 predicate) {
    Require.notNull(source, "source");
    Require.notNull(predicate, "predicate");
    return new Query(budget, element) {
      @Override
      boolean advance(Budget budget) {
        while (pull(budget, source)) {
          Object item = pulled(budget);
          if (test(budget, predicate, item)) {
            return give(item);
          }
        }
        return false;
      }

      @Override
      @Nullable Object last(Budget budget) {
        return Shortcuts.last(budget, source, predicate);
      }
    };
  }

  @Signature(
      "static IEnumerable<TSource> Where<TSource>(this IEnumerable<TSource> source, Func<TSource, int, bool> predicate)")
  public static Iterable<?> where(
      Budget budget, RuntimeType element, Iterable<?> source, Delegate2 predicate) {
    return new Tested(budget, element, source, predicate) {
      @Override
      boolean advance(Budget budget) {
        while (pull(budget, source)) {
          Object item = pulled(budget);
          if (passes(budget, item)) {
            return give(item);
          }
        }
        return false;
      }
    };
  }

  @Signature(
      "static IEnumerable<TSource> TakeWhile<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate)")
  @Signature(
      "static IEnumerable<TSource> TakeWhile<TSource>(this IEnumerable<TSource> source, Func<TSource, int, bool> predicate)")
  public static Iterable<?> takeWhile(
      Budget budget, RuntimeType element, Iterable<?> source, CbDelegate predicate) {
    return new Tested(budget, element, source, predicate) {
      @Override
      boolean advance(Budget budget) {
        if (!pull(budget, source)) {
          return false;
        }
        Object item = pulled(budget);
        return passes(budget, item) && give(item);
      }
    };
  }

  @Signature(
      "static IEnumerable<TSource> SkipWhile<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate)")
  @Signature(
      "static IEnumerable<TSource> SkipWhile<TSource>(this IEnumerable<TSource> source, Func<TSource, int, bool> predicate)")
  public static Iterable<?> skipWhile(
      Budget budget, RuntimeType element, Iterable<?> source, CbDelegate predicate) {
    return new Tested(budget, element, source, predicate) {
      private boolean giving;

      @Override
      boolean advance(Budget budget) {
        while (pull(budget, source)) {
          Object item = pulled(budget);
          if (giving || !passes(budget, item)) {
            giving = true;
            return give(item);
          }
        }
        return false;
      }
    };
  }

  /** A query whose predicate may also take the item's index. */
  private abstract static class Tested extends Query {
    private final CbDelegate predicate;
    private int index = -1;

    Tested(Budget budget, RuntimeType element, Iterable<?> source, CbDelegate predicate) {
      super(budget, element);
      Require.notNull(source, "source");
      this.predicate = Require.notNull(predicate, "predicate");
    }

    final boolean passes(Budget budget, @Nullable Object item) {
      index = Arithmetic.addChecked(index, 1);
      return (Boolean) Objects.requireNonNull(Projections.apply(budget, predicate, item, index));
    }
  }

  @Signature("static IEnumerable<TResult> OfType<TResult>(this IEnumerable source)")
  public static Iterable<?> ofType(Budget budget, RuntimeType result, Object source) {
    Require.notNull(source, "source");
    return new Untyped(budget, result) {
      @Override
      boolean advance(Budget budget) {
        while (pull(budget, source)) {
          Object item = result.castOrNull(HostTwin.as(budget, pulled(budget), result));
          if (item != null) {
            return give(Views.erased(item, result));
          }
        }
        return false;
      }
    };
  }

  @Signature("static IEnumerable<TResult> Cast<TResult>(this IEnumerable source)")
  public static Iterable<?> cast(Budget budget, RuntimeType result, Object source) {
    // A host's collection seems to have every element type, so its items are always checked.
    Object seen = View.unwrap(Require.notNull(source, "source"));
    if ((seen instanceof IEnumerable<?> || source.getClass().isArray())
        && RuntimeType.of(IEnumerable.class, result).isInstance(source)) {
      return Views.sequence(source);
    }
    return new Untyped(budget, result) {
      @Override
      boolean advance(Budget budget) {
        return pull(budget, source)
            && give(Views.erased(result.cast(HostTwin.as(budget, pulled(budget), result)), result));
      }
    };
  }

  private abstract static class Untyped extends Query {
    Untyped(Budget budget, RuntimeType element) {
      super(budget, element);
    }

    @Override
    final IEnumerator<?> open(Budget budget, Object source) {
      return Walk.openUntyped(budget, source);
    }
  }
}
