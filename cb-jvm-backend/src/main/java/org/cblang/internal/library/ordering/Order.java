package org.cblang.internal.library.ordering;

import java.util.Objects;
import org.cblang.internal.exception.CbInvalidOperationException;
import org.cblang.internal.library.core.IComparer;
import org.cblang.internal.library.core.UntypedComparer;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.ScriptExceptions;
import org.cblang.internal.runtime.delegates.Delegate2;
import org.cblang.internal.runtime.types.RuntimeArrays;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** One way to compare, whichever form a script gave it in. Each comparison costs a step. */
public final class Order {
  private final RuntimeType type;

  private final @Nullable IComparer<@Nullable Object> comparer;
  private final @Nullable UntypedComparer untyped;
  private final @Nullable Delegate2 comparison;

  private Order(
      RuntimeType type,
      @Nullable IComparer<@Nullable Object> comparer,
      @Nullable UntypedComparer untyped,
      @Nullable Delegate2 comparison) {
    this.type = type;
    this.comparer = comparer;
    this.untyped = untyped;
    this.comparison = comparison;
  }

  /** Takes a comparer of a type, or null for the type's default one. */
  @SuppressWarnings("unchecked") // The checker saw that it takes the values that it will be given.
  public static Order of(@Nullable IComparer<?> comparer, RuntimeType type) {
    return comparer instanceof CbComparer.Default standard
        ? new Order(standard.compared, null, null, null)
        : new Order(type, (IComparer<@Nullable Object>) comparer, null, null);
  }

  public static Order ofUntyped(@Nullable UntypedComparer comparer) {
    return new Order(RuntimeType.OBJECT, null, comparer, null);
  }

  public static Order ofDelegate(@Nullable Delegate2 comparison) {
    return new Order(RuntimeType.OBJECT, null, null, Require.notNull(comparison, "comparison"));
  }

  public boolean isDefault() {
    return comparer == null && untyped == null && comparison == null;
  }

  @SuppressWarnings("NullAway") // It does not see that the comparer's type argument is nullable.
  public int compare(Budget budget, @Nullable Object x, @Nullable Object y) {
    budget.step();
    if (comparison != null) {
      return (Integer) Objects.requireNonNull(comparison.invoke(budget, x, y));
    }
    if (comparer != null) {
      return comparer.Compare(budget, x, y);
    }
    return untyped != null
        ? untyped.compareObjects(budget, x, y)
        : Values.compare(budget, type, x, y);
  }

  /**
   * Returns where a value is in a sorted part of an array, or the complement of where it belongs.
   */
  public int search(Budget budget, Object array, int start, int count, @Nullable Object value) {
    int low = start;
    int high = start + count - 1;
    try {
      while (low <= high) {
        int middle = (low + high) >>> 1;
        int order = compare(budget, RuntimeArrays.get(array, middle), value);
        if (order == 0) {
          return middle;
        } else if (order < 0) {
          low = middle + 1;
        } else {
          high = middle - 1;
        }
      }
    } catch (RuntimeException thrown) {
      throw failure(thrown);
    }
    return ~low;
  }

  /** Sorting and searching wrap what a comparison throws. */
  static CbInvalidOperationException failure(RuntimeException thrown) {
    return new CbInvalidOperationException(
        "Failed to compare two elements in the array.", ScriptExceptions.caught(thrown));
  }
}
