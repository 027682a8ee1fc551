package org.cblang.internal.library.time;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;
import org.cblang.internal.exception.CbArgumentOutOfRangeException;

/** .NET's unit of time, of 100 nanoseconds. A date is the ticks since the year 1 began. */
public final class Ticks {
  public static final long PER_MICROSECOND = 10;
  public static final long PER_MILLISECOND = 1000 * PER_MICROSECOND;
  public static final long PER_SECOND = 1000 * PER_MILLISECOND;
  public static final long PER_MINUTE = 60 * PER_SECOND;
  public static final long PER_HOUR = 60 * PER_MINUTE;
  public static final long PER_DAY = 24 * PER_HOUR;
  public static final int NANOS = 100;

  /** How many decimals of a second a tick is. */
  public static final int DECIMALS = 7;

  public static final int MAX_YEAR = 9999;
  public static final long MAX = 3_652_059 * PER_DAY - 1;

  /** A year of two digits is the latest such year up to this one. */
  public static final int TWO_DIGIT_YEAR_MAX = 2049;

  private static final long UNIX_EPOCH_DAY = 719_162;
  public static final long UNIX_EPOCH = UNIX_EPOCH_DAY * PER_DAY;

  private Ticks() {}

  public static long ofDate(int year, int month, int day) {
    require(day, 1, daysInMonth(year, month), "day");
    return of(LocalDate.of(year, month, day));
  }

  public static int daysInMonth(int year, int month) {
    return Month.of(require(month, 1, 12, "month")).length(Year.isLeap(requireYear(year)));
  }

  /** Gives a year of two digits its century. */
  public static int fullYear(int year) {
    return year >= 100 ? year : TWO_DIGIT_YEAR_MAX - (TWO_DIGIT_YEAR_MAX - year) % 100;
  }

  public static long ofTime(int hour, int minute, int second, int millisecond, int microsecond) {
    return require(hour, 0, 23, "hour") * PER_HOUR
        + require(minute, 0, 59, "minute") * PER_MINUTE
        + require(second, 0, 59, "second") * PER_SECOND
        + require(millisecond, 0, 999, "millisecond") * PER_MILLISECOND
        + require(microsecond, 0, 999, "microsecond") * PER_MICROSECOND;
  }

  public static long of(LocalDate date) {
    requireYear(date.getYear());
    return (date.toEpochDay() + UNIX_EPOCH_DAY) * PER_DAY;
  }

  public static long of(LocalDateTime time) {
    return of(time.toLocalDate()) + time.toLocalTime().toNanoOfDay() / NANOS;
  }

  public static long of(Instant instant) {
    long most = MAX / PER_SECOND;
    long seconds = Math.max(-most, Math.min(instant.getEpochSecond(), most));
    return requireDate(UNIX_EPOCH + seconds * PER_SECOND + instant.getNano() / NANOS, "instant");
  }

  /** .NET has no offsets finer than a minute, which some zones had long ago. */
  public static long of(ZoneOffset offset) {
    return offset.getTotalSeconds() / 60 * PER_MINUTE;
  }

  public static LocalDate toDate(long ticks) {
    return LocalDate.ofEpochDay(Math.floorDiv(ticks, PER_DAY) - UNIX_EPOCH_DAY);
  }

  public static LocalTime toTime(long ticks) {
    return LocalTime.ofNanoOfDay(Math.floorMod(ticks, PER_DAY) * NANOS);
  }

  public static LocalDateTime toDateTime(long ticks) {
    return LocalDateTime.of(toDate(ticks), toTime(ticks));
  }

  public static Instant toInstant(long ticks) {
    return toDateTime(ticks).toInstant(ZoneOffset.UTC);
  }

  /** Returns how many ticks a second's last of so many decimals is worth. */
  public static long perDecimal(int decimals) {
    long ticks = PER_SECOND;
    for (int i = 0; i < decimals; i++) {
      ticks /= 10;
    }
    return ticks;
  }

  public static boolean isDate(long ticks) {
    return ticks >= 0 && ticks <= MAX;
  }

  public static long clampToDate(long ticks) {
    return Math.max(0, Math.min(ticks, MAX));
  }

  /** A sum that wrapped around is negative, so it fails here too. */
  public static long requireDate(long ticks, String name) {
    if (!isDate(ticks)) {
      throw new CbArgumentOutOfRangeException(
          name, "The date is not between the years 1 and 9999.");
    }
    return ticks;
  }

  public static int requireYear(int year) {
    return require(year, 1, MAX_YEAR, "year");
  }

  public static int require(int value, int min, int max, String name) {
    if (value < min || value > max) {
      throw new CbArgumentOutOfRangeException(
          name, "Valid values are between " + min + " and " + max + ", inclusive.");
    }
    return value;
  }
}
