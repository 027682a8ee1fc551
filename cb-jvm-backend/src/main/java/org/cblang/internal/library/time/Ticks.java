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
final class Ticks {
  static final long PER_MICROSECOND = 10;
  static final long PER_MILLISECOND = 1000 * PER_MICROSECOND;
  static final long PER_SECOND = 1000 * PER_MILLISECOND;
  static final long PER_MINUTE = 60 * PER_SECOND;
  static final long PER_HOUR = 60 * PER_MINUTE;
  static final long PER_DAY = 24 * PER_HOUR;
  static final int NANOS = 100;

  /** How many decimals of a second a tick is. */
  static final int DECIMALS = 7;

  static final int MAX_YEAR = 9999;
  static final long MAX = 3_652_059 * PER_DAY - 1;

  private static final long UNIX_EPOCH_DAY = 719_162;
  static final long UNIX_EPOCH = UNIX_EPOCH_DAY * PER_DAY;

  private Ticks() {}

  static long ofDate(int year, int month, int day) {
    require(day, 1, daysInMonth(year, month), "day");
    return of(LocalDate.of(year, month, day));
  }

  static int daysInMonth(int year, int month) {
    return Month.of(require(month, 1, 12, "month")).length(Year.isLeap(requireYear(year)));
  }

  static long ofTime(int hour, int minute, int second, int millisecond, int microsecond) {
    return require(hour, 0, 23, "hour") * PER_HOUR
        + require(minute, 0, 59, "minute") * PER_MINUTE
        + require(second, 0, 59, "second") * PER_SECOND
        + require(millisecond, 0, 999, "millisecond") * PER_MILLISECOND
        + require(microsecond, 0, 999, "microsecond") * PER_MICROSECOND;
  }

  static long of(LocalDate date) {
    requireYear(date.getYear());
    return (date.toEpochDay() + UNIX_EPOCH_DAY) * PER_DAY;
  }

  static long of(LocalDateTime time) {
    return of(time.toLocalDate()) + time.toLocalTime().toNanoOfDay() / NANOS;
  }

  static long of(Instant instant) {
    long most = MAX / PER_SECOND;
    long seconds = Math.max(-most, Math.min(instant.getEpochSecond(), most));
    return requireDate(UNIX_EPOCH + seconds * PER_SECOND + instant.getNano() / NANOS, "instant");
  }

  /** .NET has no offsets finer than a minute, which some zones had long ago. */
  static long of(ZoneOffset offset) {
    return offset.getTotalSeconds() / 60 * PER_MINUTE;
  }

  static LocalDate toDate(long ticks) {
    return LocalDate.ofEpochDay(Math.floorDiv(ticks, PER_DAY) - UNIX_EPOCH_DAY);
  }

  static LocalTime toTime(long ticks) {
    return LocalTime.ofNanoOfDay(Math.floorMod(ticks, PER_DAY) * NANOS);
  }

  static LocalDateTime toDateTime(long ticks) {
    return LocalDateTime.of(toDate(ticks), toTime(ticks));
  }

  static Instant toInstant(long ticks) {
    return toDateTime(ticks).toInstant(ZoneOffset.UTC);
  }

  /** Returns how many ticks a second's last of so many decimals is worth. */
  static long perDecimal(int decimals) {
    long ticks = PER_SECOND;
    for (int i = 0; i < decimals; i++) {
      ticks /= 10;
    }
    return ticks;
  }

  static boolean isDate(long ticks) {
    return ticks >= 0 && ticks <= MAX;
  }

  static long clampToDate(long ticks) {
    return Math.max(0, Math.min(ticks, MAX));
  }

  /** A sum that wrapped around is negative, so it fails here too. */
  static long requireDate(long ticks, String name) {
    if (!isDate(ticks)) {
      throw new CbArgumentOutOfRangeException(
          name, "The date is not between the years 1 and 9999.");
    }
    return ticks;
  }

  static int requireYear(int year) {
    return require(year, 1, MAX_YEAR, "year");
  }

  static int require(int value, int min, int max, String name) {
    if (value < min || value > max) {
      throw new CbArgumentOutOfRangeException(
          name, "Valid values are between " + min + " and " + max + ", inclusive.");
    }
    return value;
  }
}
