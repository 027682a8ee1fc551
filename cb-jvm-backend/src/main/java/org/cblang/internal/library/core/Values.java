package org.cblang.internal.library.core;

import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbInvalidOperationException;
import org.cblang.internal.library.collections.CbComparer;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Faults;
import org.cblang.internal.runtime.Reified;
import org.cblang.internal.runtime.ScriptObject;
import org.jspecify.annotations.Nullable;

/** .NET's default equality and order of values. */
public final class Values {
  private Values() {}

  /** The library's lists and maps compare their contents for Java, but their identity for .NET. */
  public static boolean hasOnlyIdentity(Object value) {
    // A test for an interface that fails is slow, so the commonest values are ruled out first.
    return !(value instanceof String || value instanceof Number)
        && value instanceof Reified
        && (value instanceof Collection || value instanceof Map);
  }

  public static boolean equal(Budget budget, @Nullable Object left, @Nullable Object right) {
    if (left == null || hasOnlyIdentity(left)) {
      return left == right;
    }
    Costs.compare(budget, left);
    return left.equals(right)
        || (isZero(left) && right != null && left.getClass() == right.getClass() && isZero(right));
  }

  public static int hash(Object value) {
    if (hasOnlyIdentity(value)) {
      return System.identityHashCode(value);
    }
    return isZero(value) ? 0 : value.hashCode();
  }

  /** Java's boxes tell 0.0 from -0.0, and .NET's do not. */
  public static boolean isZero(Object value) {
    return (value instanceof Double || value instanceof Float)
        && ((Number) value).doubleValue() == 0;
  }

  /** Puts NaN first, where Java puts it last. */
  public static int compare(double left, double right) {
    if (Double.isNaN(left) || Double.isNaN(right)) {
      return Boolean.compare(Double.isNaN(right), Double.isNaN(left));
    }
    return left == right ? 0 : Double.compare(left, right);
  }

  /** Returns a comparer's order, or the default one for null, at a step for each comparison. */
  @SuppressWarnings({"unchecked", "NullAway"}) // The checker saw that it takes the elements.
  public static Comparator<@Nullable Object> order(
      Budget budget, @Nullable CbComparer<?> comparer) {
    return (left, right) -> {
      budget.steps(1);
      try {
        return comparer == null
            ? compare(budget, left, right)
            : ((CbComparer<@Nullable Object>) comparer).Compare(left, right);
      } catch (RuntimeException failure) {
        throw new CbInvalidOperationException(
            "Failed to compare two elements in the array.", Faults.caught(failure));
      }
    };
  }

  @SuppressWarnings("unchecked") // A mismatch ends in the exception that .NET throws for it.
  private static int compare(Budget budget, @Nullable Object left, @Nullable Object right) {
    if (left == right) {
      return 0;
    }
    if (left == null || right == null) {
      return left == null ? -1 : 1;
    }
    if (left instanceof Integer one && right instanceof Integer other) {
      return one.compareTo(other);
    }
    if (left instanceof Double one && right instanceof Double other) {
      return compare(one, other);
    }
    if (left instanceof Float one && right instanceof Float other) {
      return compare(one, other);
    }
    if (left instanceof String one && right instanceof String other) {
      return Collation.compare(budget, one, other, false);
    }
    if (left instanceof CbComparable<?>) {
      return ((CbComparable<Object>) left).CompareTo(right);
    }
    if (left instanceof Comparable<?>
        && (left.getClass() == right.getClass()
            || left instanceof Enum<?>
            || left instanceof ScriptObject)) {
      return ((Comparable<Object>) left).compareTo(right);
    }
    throw new CbArgumentException("At least one object must implement IComparable.");
  }
}
