package org.cblang.internal.library.host;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.cblang.internal.library.core.JavaValues;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.formats.IntegerType;
import org.cblang.internal.library.identifiers.CbGuid;
import org.cblang.internal.library.numbers.CbDecimal;
import org.cblang.internal.library.time.CbDayOfWeek;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.values.CbUInt64;
import org.jspecify.annotations.Nullable;

/**
 * Compares a host's values with each other and with their twins. Both are taken as Java's, whose
 * range and precision are the greater, so nothing is rounded. Null is treated as a lifted operator
 * treats it.
 */
public final class Comparisons {
  private Comparisons() {}

  /** Values of any other kind are equal only if they are one object. */
  public static boolean areEqual(Budget budget, @Nullable Object left, @Nullable Object right) {
    if (left == right || left == null || right == null) {
      return left == right;
    }
    if (left instanceof Record || left instanceof Optional) {
      return Values.equal(budget, left, right);
    }
    Object one = normalized(budget, left);
    Object other = normalized(budget, right);
    return one != null
        && other != null
        && one.getClass() == other.getClass()
        && order(budget, one, other) == 0;
  }

  public static boolean isLess(Budget budget, @Nullable Object left, @Nullable Object right) {
    return left != null && right != null && compare(budget, left, right) < 0;
  }

  public static boolean isLessOrEqual(
      Budget budget, @Nullable Object left, @Nullable Object right) {
    return left != null && right != null && compare(budget, left, right) <= 0;
  }

  public static boolean isGreater(Budget budget, @Nullable Object left, @Nullable Object right) {
    return left != null && right != null && compare(budget, left, right) > 0;
  }

  public static boolean isGreaterOrEqual(
      Budget budget, @Nullable Object left, @Nullable Object right) {
    return left != null && right != null && compare(budget, left, right) >= 0;
  }

  /** Returns -1, 0 or 1 for two values of one kind. Null comes first. */
  public static int compare(Budget budget, @Nullable Object left, @Nullable Object right) {
    if (left == null || right == null) {
      return Boolean.compare(left != null, right != null);
    }
    Object one = Objects.requireNonNull(normalized(budget, left));
    return Integer.signum(order(budget, one, Objects.requireNonNull(normalized(budget, right))));
  }

  /** Returns a constant's place among those of its enum. */
  @SuppressWarnings("EnumOrdinal") // The order of declaration is the point.
  public static @Nullable Integer ordinal(@Nullable Enum<?> constant) {
    return constant == null ? null : constant.ordinal();
  }

  @SuppressWarnings("unchecked") // Both have one of the classes that normalized gives.
  private static int order(Budget budget, Object one, Object other) {
    return one instanceof BigDecimal number
        ? JavaValues.compare(budget, number, (BigDecimal) other)
        : ((Comparable<Object>) one).compareTo(other);
  }

  /**
   * Returns a value in the one class that all of its kind compare in; null if it is of no such
   * kind.
   */
  static @Nullable Object normalized(Budget budget, Object value) {
    if (value instanceof BigDecimal) {
      return value;
    } else if (value instanceof CbDecimal number) {
      return number.toBigDecimal();
    } else if (value instanceof Number number) {
      return exact(number);
    } else if (value instanceof DayOfWeek || value instanceof UUID) {
      return ordered(Twins.toDotNet(budget, value));
    }
    return value instanceof CbDayOfWeek || value instanceof CbGuid
        ? ordered(value)
        : ofJava(Twins.toJava(Budget.NONE, value));
  }

  private static @Nullable BigDecimal exact(Number number) {
    if (number instanceof BigInteger whole) {
      return new BigDecimal(whole);
    }
    if (number instanceof CbUInt64) {
      return new BigDecimal(Long.toUnsignedString(number.longValue()));
    }
    return IntegerType.ofBox(number.getClass()) == null
        ? null
        : BigDecimal.valueOf(number.longValue());
  }

  /** .NET's week starts on Sunday, and its identifiers are ordered as their texts are. */
  private static Object ordered(@Nullable Object dayOrId) {
    return dayOrId instanceof CbDayOfWeek day ? (Object) day.value() : String.valueOf(dayOrId);
  }

  private static @Nullable Object ofJava(@Nullable Object value) {
    if (value instanceof LocalDate date) {
      return date.atStartOfDay();
    } else if (value instanceof OffsetDateTime moment) {
      return moment.toInstant();
    } else if (value instanceof ZonedDateTime moment) {
      return moment.toInstant();
    } else if (value instanceof BigInteger whole) {
      return new BigDecimal(whole);
    }
    return value instanceof LocalDateTime
            || value instanceof Instant
            || value instanceof LocalTime
            || value instanceof Duration
        ? value
        : null;
  }
}
