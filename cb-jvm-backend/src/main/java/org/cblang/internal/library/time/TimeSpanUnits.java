package org.cblang.internal.library.time;

import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.signature.Signature;

/** The members of {@code TimeSpan} that measure its units, and make a span of them. */
public final class TimeSpanUnits {
  public static final long NanosecondsPerTick = Ticks.NANOS;
  public static final long TicksPerMicrosecond = Ticks.PER_MICROSECOND;
  public static final long TicksPerMillisecond = Ticks.PER_MILLISECOND;
  public static final long TicksPerSecond = Ticks.PER_SECOND;
  public static final long TicksPerMinute = Ticks.PER_MINUTE;
  public static final long TicksPerHour = Ticks.PER_HOUR;
  public static final long TicksPerDay = Ticks.PER_DAY;
  public static final long MicrosecondsPerMillisecond = TicksPerMillisecond / TicksPerMicrosecond;
  public static final long MicrosecondsPerSecond = TicksPerSecond / TicksPerMicrosecond;
  public static final long MicrosecondsPerMinute = TicksPerMinute / TicksPerMicrosecond;
  public static final long MicrosecondsPerHour = TicksPerHour / TicksPerMicrosecond;
  public static final long MicrosecondsPerDay = TicksPerDay / TicksPerMicrosecond;
  public static final long MillisecondsPerSecond = TicksPerSecond / TicksPerMillisecond;
  public static final long MillisecondsPerMinute = TicksPerMinute / TicksPerMillisecond;
  public static final long MillisecondsPerHour = TicksPerHour / TicksPerMillisecond;
  public static final long MillisecondsPerDay = TicksPerDay / TicksPerMillisecond;
  public static final long SecondsPerMinute = TicksPerMinute / TicksPerSecond;
  public static final long SecondsPerHour = TicksPerHour / TicksPerSecond;
  public static final long SecondsPerDay = TicksPerDay / TicksPerSecond;
  public static final long MinutesPerHour = TicksPerHour / TicksPerMinute;
  public static final long MinutesPerDay = TicksPerDay / TicksPerMinute;
  public static final int HoursPerDay = (int) (TicksPerDay / TicksPerHour);

  private TimeSpanUnits() {}

  @Signature("new(int hours, int minutes, int seconds)")
  public static CbTimeSpan create(int hours, int minutes, int seconds) {
    return ofDays(0, hours, minutes, seconds, 0, 0);
  }

  @Signature(
      "new(int days, int hours, int minutes, int seconds, int milliseconds = 0, int microseconds = 0)")
  public static CbTimeSpan create(
      int days, int hours, int minutes, int seconds, int milliseconds, int microseconds) {
    return ofDays(days, hours, minutes, seconds, milliseconds, microseconds);
  }

  public static CbTimeSpan FromTicks(long value) {
    return new CbTimeSpan(value);
  }

  public static CbTimeSpan FromDays(double value) {
    return scaled(value, TicksPerDay);
  }

  public static CbTimeSpan FromHours(double value) {
    return scaled(value, TicksPerHour);
  }

  public static CbTimeSpan FromMinutes(double value) {
    return scaled(value, TicksPerMinute);
  }

  public static CbTimeSpan FromSeconds(double value) {
    return scaled(value, TicksPerSecond);
  }

  public static CbTimeSpan FromMilliseconds(double value) {
    return scaled(value, TicksPerMillisecond);
  }

  public static CbTimeSpan FromMicroseconds(double value) {
    return scaled(value, TicksPerMicrosecond);
  }

  private static CbTimeSpan scaled(double value, long unit) {
    return CbTimeSpan.ofTicks(CbTimeSpan.requireNumber(value, "value") * (double) unit);
  }

  public static CbTimeSpan FromDays(int days) {
    return ofDays(days, 0, 0, 0, 0, 0);
  }

  public static CbTimeSpan FromHours(int hours) {
    return ofHours(hours, 0, 0, 0, 0);
  }

  public static CbTimeSpan FromMinutes(long minutes) {
    return ofMinutes(minutes, 0, 0, 0);
  }

  public static CbTimeSpan FromSeconds(long seconds) {
    return ofSeconds(seconds, 0, 0);
  }

  public static CbTimeSpan FromMilliseconds(long milliseconds) {
    return ofSeconds(0, milliseconds, 0);
  }

  public static CbTimeSpan FromMilliseconds(long milliseconds, long microseconds) {
    return ofSeconds(0, milliseconds, microseconds);
  }

  public static CbTimeSpan FromMicroseconds(long microseconds) {
    return ofSeconds(0, 0, microseconds);
  }

  @Signature(
      "static TimeSpan FromDays(int days, int hours = 0, long minutes = 0, long seconds = 0, long milliseconds = 0, long microseconds = 0)")
  public static CbTimeSpan ofDays(
      int days, int hours, long minutes, long seconds, long milliseconds, long microseconds) {
    return ofMinutes(
        carry((long) days * HoursPerDay + hours, MinutesPerHour, minutes),
        seconds,
        milliseconds,
        microseconds);
  }

  @Signature(
      "static TimeSpan FromHours(int hours, long minutes = 0, long seconds = 0, long milliseconds = 0, long microseconds = 0)")
  public static CbTimeSpan ofHours(
      int hours, long minutes, long seconds, long milliseconds, long microseconds) {
    return ofDays(0, hours, minutes, seconds, milliseconds, microseconds);
  }

  @Signature(
      "static TimeSpan FromMinutes(long minutes, long seconds = 0, long milliseconds = 0, long microseconds = 0)")
  public static CbTimeSpan ofMinutes(
      long minutes, long seconds, long milliseconds, long microseconds) {
    return ofSeconds(carry(minutes, SecondsPerMinute, seconds), milliseconds, microseconds);
  }

  @Signature(
      "static TimeSpan FromSeconds(long seconds, long milliseconds = 0, long microseconds = 0)")
  public static CbTimeSpan ofSeconds(long seconds, long milliseconds, long microseconds) {
    long total =
        carry(
            carry(seconds, MillisecondsPerSecond, milliseconds),
            MicrosecondsPerMillisecond,
            microseconds);
    return new CbTimeSpan(carry(total, TicksPerMicrosecond, 0));
  }

  /** Turns larger units into smaller ones, and adds some more of those. */
  private static long carry(long larger, long ratio, long smaller) {
    try {
      return Math.addExact(Math.multiplyExact(larger, ratio), smaller);
    } catch (ArithmeticException e) {
      throw new CbArgumentOutOfRangeException(null, CbTimeSpan.tooLong().get_Message());
    }
  }
}
