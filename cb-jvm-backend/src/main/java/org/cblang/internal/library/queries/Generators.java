package org.cblang.internal.library.queries;

import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.exception.CbNotSupportedException;
import org.cblang.internal.library.arrays.ArrayCopies;
import org.cblang.internal.library.arrays.ArrayElements;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.numbers.CbDecimal;
import org.cblang.internal.library.numbers.Decimals;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.Views;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The operators that make a sequence from nothing. */
public final class Generators {
  private Generators() {}

  @Signature("static IEnumerable<TResult> Empty<TResult>()")
  public static Iterable<?> empty(RuntimeType result) {
    return Views.sequence(ArrayCopies.empty(result));
  }

  @Signature("static IEnumerable<int> Range(int start, int count)")
  public static Iterable<?> range(Budget budget, int start, int count) {
    if (count < 0 || (long) start + count - 1 > Integer.MAX_VALUE) {
      throw new CbArgumentOutOfRangeException("count");
    }
    return new Run(budget, RuntimeType.INT, start, count, Items.MISSING);
  }

  @Signature("static IEnumerable<TResult> Repeat<TResult>(TResult element, int count)")
  public static Iterable<?> repeat(
      Budget budget, RuntimeType result, @Nullable Object element, int count) {
    return new Run(budget, result, 0, Require.notNegative(count, "count"), element);
  }

  /** A value many times over, or if that is missing, consecutive integers. */
  private static final class Run extends Query {
    private final int start;
    private final int length;
    private final @Nullable Object repeated;
    private int next;

    Run(Budget budget, RuntimeType element, int start, int length, @Nullable Object repeated) {
      super(budget, element);
      this.start = start;
      this.length = length;
      this.repeated = repeated;
    }

    @Override
    boolean advance(Budget budget) {
      return next < length && give(at(budget, next++));
    }

    @Override
    int knownCount(Budget budget) {
      return length;
    }

    @Override
    @Nullable Object at(Budget budget, int index) {
      if (index >= length) {
        return Items.MISSING;
      }
      return repeated == Items.MISSING ? (Object) (start + index) : repeated;
    }

    @Override
    @Nullable Object last(Budget budget) {
      return Shortcuts.at(budget, this, length - 1);
    }

    @Override
    boolean contains(Budget budget, @Nullable Object value) {
      if (repeated != Items.MISSING) {
        return length > 0 && Values.equal(budget, element(), repeated, value);
      }
      return value instanceof Integer number && number >= start && (long) number - start < length;
    }

    @Override
    Query slice(Budget budget, long skip, long take) {
      int skipped = (int) Math.min(skip, length);
      return new Run(
          budget, element(), start + skipped, (int) Math.min(length - skipped, take), repeated);
    }

    @Override
    boolean skipsForSelect() {
      return true;
    }
  }

  @Signature("static IEnumerable<T> Sequence<T>(T start, T endInclusive, T step) where T : struct")
  public static Iterable<?> sequence(
      Budget budget, RuntimeType type, Object start, Object endInclusive, Object step) {
    requireNumber(start, "start");
    requireNumber(endInclusive, "endInclusive");
    int direction =
        Integer.signum(Values.compare(budget, requireNumber(step, "step"), type.defaultValue()));
    int distance = Integer.signum(Values.compare(budget, endInclusive, start));
    if (distance != 0 && distance != direction) {
      throw new CbArgumentOutOfRangeException(direction == 0 ? "step" : "endInclusive");
    }
    return new Query(budget, type) {
      private @Nullable Object previous;

      @Override
      boolean advance(Budget budget) {
        if (previous == null) {
          previous = start;
          return give(start);
        }
        Object next = add(previous, step, type);
        // A sum that does not move on has wrapped round, or is lost in a real's precision.
        if (direction * Integer.signum(Values.compare(budget, next, previous)) <= 0
            || direction * Integer.signum(Values.compare(budget, next, endInclusive)) > 0) {
          return false;
        }
        previous = next;
        return give(next);
      }
    };
  }

  @Signature("static IEnumerable<T> InfiniteSequence<T>(T start, T step) where T : struct")
  public static Iterable<?> infiniteSequence(
      Budget budget, RuntimeType type, Object start, Object step) {
    return new Query(budget, type) {
      private @Nullable Object previous;

      @Override
      boolean advance(Budget budget) {
        previous = previous == null ? start : add(previous, step, type);
        return give(previous);
      }
    };
  }

  private static Object requireNumber(Object value, String name) {
    if ((value instanceof Double || value instanceof Float)
        && Double.isNaN(((Number) value).doubleValue())) {
      throw new CbArgumentOutOfRangeException(name);
    }
    return value;
  }

  private static Object add(Object one, Object other, RuntimeType type) {
    if (one instanceof CbDecimal left) {
      return Decimals.add(left, (CbDecimal) other);
    } else if (one instanceof Double left) {
      return left + (Double) other;
    } else if (one instanceof Float left) {
      return left + (Float) other;
    } else if (one instanceof Character left) {
      return (char) (left + (Character) other);
    } else if (!ArrayElements.widens(type, RuntimeType.DOUBLE) || type.isEnum()) {
      throw new CbNotSupportedException("A sequence can count only in a built-in type of number.");
    }
    return ArrayElements.box(((Number) one).longValue() + ((Number) other).longValue(), type);
  }
}
