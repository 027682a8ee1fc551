package org.cblang.internal.library.core;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.names.ClassNames;
import org.cblang.internal.runtime.types.JavaObjectMethods;
import org.cblang.internal.runtime.types.MutableStruct;
import org.cblang.internal.runtime.types.Reified;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.types.ScriptObject;
import org.cblang.internal.runtime.types.View;
import org.cblang.internal.runtime.values.CbByte;
import org.cblang.internal.runtime.values.CbUInt16;
import org.jspecify.annotations.Nullable;

/** .NET's default equality and order of values. */
public final class Values {
  private Values() {}

  /** The library's lists and maps compare their contents for Java, but their identity for .NET. */
  public static boolean hasOnlyIdentity(Object value) {
    // A test for an interface that fails is slow, so the commonest values are ruled out first.
    return !(value instanceof String || value instanceof Number || value instanceof ScriptObject)
        && value instanceof Reified
        && (value instanceof Collection || value instanceof Map)
        && !ClassNames.isScripts(value.getClass());
  }

  /** Does {@code left.Equals(right)} for objects, where null equals only null. */
  public static boolean equal(Budget budget, @Nullable Object left, @Nullable Object right) {
    if (left instanceof String || left instanceof Integer) {
      Costs.compare(budget, left);
      return left.equals(right);
    }
    Object one = View.unwrap(left);
    Object other = View.unwrap(right);
    if (one == null || hasOnlyIdentity(one)) {
      return one == other;
    }
    if (isComposite(one)) {
      int nested = budget.nest();
      boolean equal = ((JavaObjectMethods.Composite) one).isEqual(budget, other);
      budget.unnest(nested);
      return equal;
    }
    if (JavaObjectMethods.mayBeEndless(budget, one)) {
      return JavaObjectMethods.areEqual(one, other);
    }
    Costs.compare(budget, one);
    if (other != null
        && one.getClass() != other.getClass()
        && HostTwin.areEqual(budget, one, other)) {
      return true;
    }
    if (mayBeLoose(one) && JavaValues.isLoose(one)) {
      return one == other || JavaValues.equal(budget, one, other);
    }
    return MutableStruct.receiver(budget, one).equals(other)
        || (isZero(one) && other != null && one.getClass() == other.getClass() && isZero(other));
  }

  /** Spares a program without a host's values the loading of {@link JavaValues}. */
  private static boolean mayBeLoose(Object value) {
    return value instanceof BigDecimal
        || value instanceof Record
        || value instanceof Optional
        || value instanceof OffsetDateTime
        || value instanceof ZonedDateTime;
  }

  /** Does what {@code EqualityComparer<T>.Default} does, which prefers {@code IEquatable<T>}. */
  @SuppressWarnings("unchecked") // The type was just seen to be equatable to itself.
  public static boolean equal(
      Budget budget, RuntimeType type, @Nullable Object left, @Nullable Object right) {
    if (left == null || right == null) {
      return left == right;
    }
    RuntimeType plain = type.isNullable() ? type.element() : type;
    boolean isEquatable =
        !(left instanceof String || left instanceof Number)
            && left instanceof CbEquatable<?>
            && plain.supertypeOfItself(CbEquatable.class) != null;
    return isEquatable
        ? ((CbEquatable<Object>) MutableStruct.receiver(budget, left)).Equals(budget, right)
        : equal(budget, left, right);
  }

  /** Returns a hash code that agrees with {@link #equal}, and 0 for null. */
  public static int hash(Budget budget, @Nullable Object value) {
    if (value instanceof String || value instanceof Integer) {
      Costs.compare(budget, value);
      return value.hashCode();
    }
    if (value != null && isComposite(value)) {
      int nested = budget.nest();
      int hash = ((JavaObjectMethods.Composite) value).hash(budget);
      budget.unnest(nested);
      return hash;
    }
    Object seen = View.unwrap(value);
    if (seen != null && JavaObjectMethods.mayBeEndless(budget, seen) && !hasOnlyIdentity(seen)) {
      return JavaObjectMethods.hashCodeOf(seen);
    }
    Costs.compare(budget, value);
    return value == null ? 0 : hash(MutableStruct.receiver(budget, value));
  }

  /** A script's class may extend one of these, and then has the last word. */
  private static boolean isComposite(Object value) {
    return !(value instanceof String || value instanceof Number)
        && value instanceof JavaObjectMethods.Composite
        && (value instanceof MutableStruct || !(value instanceof ScriptObject));
  }

  public static int hash(Object value) {
    if (mayHaveTwin(value) && HostTwin.mayExist(value)) {
      return HostTwin.hash(value);
    }
    if (mayBeLoose(value) && JavaValues.isLoose(value)) {
      return JavaValues.hash(Budget.current(), value);
    }
    if (value instanceof String || value instanceof Number) {
      return isZero(value) ? 0 : value.hashCode();
    }
    Object seen = value instanceof View view ? view.viewed() : value;
    return hasOnlyIdentity(seen) ? System.identityHashCode(seen) : seen.hashCode();
  }

  /** Spares the commonest keys the tests for a host's numbers and dates. */
  private static boolean mayHaveTwin(Object value) {
    return !(value instanceof Long
            || value instanceof Character
            || value instanceof Double
            || value instanceof ScriptObject)
        && value.getClass().getClassLoader() == null;
  }

  /** Java's boxes tell 0.0 from -0.0, and .NET's do not. */
  public static boolean isZero(Object value) {
    return (value instanceof Double || value instanceof Float)
        && ((Number) value).doubleValue() == 0;
  }

  /** Puts NaN first, where Java puts it last. */
  public static int compare(double left, double right) {
    if (left < right) {
      return -1;
    }
    if (left > right) {
      return 1;
    }
    return left == right ? 0 : Boolean.compare(Double.isNaN(right), Double.isNaN(left));
  }

  /** Does what {@code Comparer<T>.Default} does, for which {@code object} has no generic order. */
  public static int compare(
      Budget budget, RuntimeType type, @Nullable Object left, @Nullable Object right) {
    if (left instanceof Number one
        && right instanceof Number other
        && one.getClass() != other.getClass()
        && type.equals(RuntimeType.UNKNOWN)) {
      return JavaValues.compareNumbers(budget, one, other);
    }
    if (left instanceof ScriptObject && right != null) {
      if (type.equals(RuntimeType.OBJECT) && left instanceof UntypedComparable) {
        return compareUntyped(budget, left, right);
      }
      RuntimeType order =
          left instanceof SingleOrder<?> ? null : type.supertypeOfItself(CbComparable.class);
      if (order != null) {
        return compareAs(budget, order, left, right);
      }
    }
    return compare(budget, left, right);
  }

  @SuppressWarnings("unchecked") // The callers have seen that the left takes the right.
  private static int compareAs(Budget budget, RuntimeType order, Object left, Object right) {
    return ((CbComparable<Object>) MutableStruct.receiver(budget, left))
        .compareAs(budget, order, right);
  }

  private static int compareUntyped(Budget budget, Object left, Object right) {
    return ((UntypedComparable) MutableStruct.receiver(budget, left))
        .compareToObject(budget, right);
  }

  /** Orders values by {@code IComparable<T>}, or else by {@code IComparable}. */
  public static int compare(Budget budget, @Nullable Object left, @Nullable Object right) {
    if (left == null || right == null) {
      return Boolean.compare(left != null, right != null);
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
    return compareObjects(budget, left, right);
  }

  @SuppressWarnings("unchecked") // A mismatch ends in the exception that .NET throws for it.
  private static int compareObjects(Budget budget, Object left, Object right) {
    boolean alike = left.getClass() == right.getClass();
    if (alike && (left instanceof CbByte || left instanceof CbUInt16)) {
      // Integers narrower than int give their difference, as Java's own already do.
      return ((Number) left).intValue() - ((Number) right).intValue();
    }
    if (left instanceof CbComparable<?> && (alike || takes(left, right))) {
      return compareAs(budget, AnyOrder.TYPE, left, right);
    }
    if (left instanceof UntypedComparable) {
      return compareUntyped(budget, left, right);
    }
    if (left instanceof Comparable<?>
        && (alike || left instanceof Enum<?> || left instanceof ScriptObject)) {
      return ((Comparable<Object>) left).compareTo(right);
    }
    if (left == right) {
      return 0;
    }
    throw new CbArgumentException(
        left instanceof Comparable<?> || left instanceof CbComparable<?>
            ? "Object must be of type " + RuntimeType.ofValue(left) + "."
            : "At least one object must implement IComparable.");
  }

  private static boolean takes(Object comparable, Object other) {
    RuntimeType type = RuntimeType.ofValue(comparable).supertype(CbComparable.class);
    return type == null || type.argument(0).isInstance(other);
  }

  /** Apart, so that only a program that compares objects loads run-time types. */
  private static final class AnyOrder {
    static final RuntimeType TYPE = RuntimeType.of(CbComparable.class);
  }
}
