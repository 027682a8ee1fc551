package org.cblang.internal.library.host;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Objects;
import java.util.UUID;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbOverflowException;
import org.cblang.internal.library.core.HostTwin;
import org.cblang.internal.library.core.JavaValues;
import org.cblang.internal.library.identifiers.CbGuid;
import org.cblang.internal.library.numbers.CbBigInteger;
import org.cblang.internal.library.numbers.CbDecimal;
import org.cblang.internal.library.numbers.Decimals;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.time.CbDateOnly;
import org.cblang.internal.library.time.CbDateTime;
import org.cblang.internal.library.time.CbDateTimeOffset;
import org.cblang.internal.library.time.CbDayOfWeek;
import org.cblang.internal.library.time.CbTimeOnly;
import org.cblang.internal.library.time.CbTimeSpan;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.names.ClassNames;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** Converts between the JDK's values and their twins in .NET's library. Null stays null. */
public final class Twins implements HostTwin.Finder {
  private static final BigDecimal LARGEST_DECIMAL = new BigDecimal("79228162514264337593543950335");
  private static final int DECIMAL_DIGITS = 28;

  @Override
  public @Nullable Object twinOf(Budget budget, @Nullable Object value) {
    return toDotNet(budget, value);
  }

  @Override
  public @Nullable Object twinAs(Budget budget, @Nullable Object value, RuntimeType wanted) {
    return value != null && wanted.javaClass() == twinClass(value)
        ? toDotNet(budget, value)
        : value;
  }

  @Override
  public boolean areEqual(Budget budget, Object one, Object other) {
    return (twinClass(one) == other.getClass() || twinClass(other) == one.getClass())
        && Comparisons.areEqual(budget, one, other);
  }

  @Override
  public int hash(Object value) {
    try {
      return Objects.hashCode(toDotNet(Budget.current(), value));
    } catch (CbOverflowException | CbArgumentException outOfRange) {
      return HostTwin.Finder.super.hash(value);
    }
  }

  @Override
  public boolean isTwin(Object value) {
    return javaClass(value.getClass()) != null;
  }

  /** Returns a value that has no twin as it is. */
  public static @Nullable Object toDotNet(Budget budget, @Nullable Object value) {
    if (value instanceof BigDecimal number) {
      JavaValues.charge(budget, number);
      return Decimals.of(number);
    }
    return value instanceof BigInteger number ? CbBigInteger.from(number) : otherToDotNet(value);
  }

  private static @Nullable Object otherToDotNet(@Nullable Object value) {
    if (value instanceof LocalDate date) {
      return CbDateOnly.from(date);
    } else if (value instanceof LocalDateTime time) {
      return CbDateTime.from(time);
    } else if (value instanceof Instant moment) {
      return CbDateTimeOffset.from(moment);
    } else if (value instanceof OffsetDateTime moment) {
      return CbDateTimeOffset.from(moment);
    } else if (value instanceof ZonedDateTime moment) {
      return CbDateTimeOffset.from(moment.toOffsetDateTime());
    } else if (value instanceof LocalTime time) {
      return CbTimeOnly.from(time);
    } else if (value instanceof Duration span) {
      return CbTimeSpan.from(span);
    } else if (value instanceof DayOfWeek day) {
      return CbDayOfWeek.from(day);
    }
    return value instanceof UUID id ? CbGuid.from(id) : value;
  }

  /**
   * Returns the class that {@link #toDotNet} would give, without the overflow that it might throw.
   */
  static @Nullable Class<?> twinClass(Object value) {
    if (value instanceof BigDecimal || value instanceof BigInteger) {
      return value instanceof BigDecimal ? CbDecimal.class : CbBigInteger.class;
    } else if (value instanceof LocalDate || value instanceof LocalDateTime) {
      return value instanceof LocalDate ? CbDateOnly.class : CbDateTime.class;
    } else if (value instanceof Instant
        || value instanceof OffsetDateTime
        || value instanceof ZonedDateTime) {
      return CbDateTimeOffset.class;
    } else if (value instanceof LocalTime || value instanceof Duration) {
      return value instanceof LocalTime ? CbTimeOnly.class : CbTimeSpan.class;
    }
    return value instanceof DayOfWeek
        ? CbDayOfWeek.class
        : value instanceof UUID ? CbGuid.class : null;
  }

  /**
   * Returns the class that {@link #toJava} gives the values of a twin; null for any other class.
   */
  static @Nullable Class<?> javaClass(Class<?> twin) {
    return switch (ClassNames.isSupport(twin.getName()) ? twin.getSimpleName() : "") {
      case "CbDecimal" -> BigDecimal.class;
      case "CbBigInteger" -> BigInteger.class;
      case "CbDateOnly" -> LocalDate.class;
      case "CbDateTime" -> LocalDateTime.class;
      case "CbDateTimeOffset" -> OffsetDateTime.class;
      case "CbTimeOnly" -> LocalTime.class;
      case "CbTimeSpan" -> Duration.class;
      case "CbDayOfWeek" -> DayOfWeek.class;
      case "CbGuid" -> UUID.class;
      default -> null;
    };
  }

  /** Returns a value that is no twin as it is. */
  public static @Nullable Object toJava(Budget budget, @Nullable Object value) {
    if (value instanceof CbDecimal number) {
      Costs.object(budget);
      return number.toBigDecimal();
    }
    return value instanceof CbBigInteger number ? number.toBigInteger() : otherToJava(value);
  }

  private static @Nullable Object otherToJava(@Nullable Object value) {
    if (value instanceof CbDateOnly date) {
      return date.toLocalDate();
    } else if (value instanceof CbDateTime time) {
      return time.toLocalDateTime();
    } else if (value instanceof CbDateTimeOffset moment) {
      return moment.toOffsetDateTime();
    } else if (value instanceof CbTimeOnly time) {
      return time.toLocalTime();
    } else if (value instanceof CbTimeSpan span) {
      return span.toDuration();
    } else if (value instanceof CbDayOfWeek day) {
      return day.toJava();
    }
    return value instanceof CbGuid id ? id.toUuid() : value;
  }

  public static @Nullable Instant toInstant(@Nullable CbDateTimeOffset moment) {
    return moment == null ? null : moment.toInstant();
  }

  public static @Nullable ZonedDateTime toZonedDateTime(@Nullable CbDateTimeOffset moment) {
    return moment == null ? null : moment.toOffsetDateTime().toZonedDateTime();
  }

  public static @Nullable CbDateTime toMidnight(@Nullable LocalDate date) {
    return date == null ? null : CbDateTime.from(date.atStartOfDay());
  }

  /**
   * Returns a decimal that stands to a pattern's constants as the exact number does. Where digits
   * are lost the last one is never zero, so the result is no constant of fewer digits.
   */
  public static @Nullable CbDecimal toComparableDecimal(
      Budget budget, @Nullable BigDecimal number) {
    if (number == null) {
      return null;
    }
    JavaValues.charge(budget, number);
    BigDecimal bounded = number.min(LARGEST_DECIMAL).max(LARGEST_DECIMAL.negate());
    CbDecimal nearest = Decimals.of(bounded);
    if (nearest.toBigDecimal().compareTo(bounded) == 0) {
      return nearest;
    }
    int scale =
        DECIMAL_DIGITS
            - Math.min(Math.max(bounded.precision() - bounded.scale(), 0), DECIMAL_DIGITS);
    BigInteger digits =
        nearest.signum() == 0
            ? BigInteger.ZERO
            : bounded.setScale(scale, RoundingMode.DOWN).unscaledValue();
    return Decimals.of(
        new BigDecimal(
            digits.testBit(0) ? digits : digits.add(BigInteger.valueOf(number.signum())), scale));
  }
}
