package org.cblang.internal.library.time;

import java.time.Duration;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbOverflowException;
import org.cblang.internal.runtime.Arithmetic;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code System.TimeSpan}. {@link TimeSpanUnits} makes one from days, hours and the rest. */
@Signature(
    "struct System.TimeSpan : IComparable, IComparable<TimeSpan>, IEquatable<TimeSpan>, IFormattable")
public final class CbTimeSpan extends TickValue<CbTimeSpan> {
  public static final CbTimeSpan DEFAULT = new CbTimeSpan(0);

  public CbTimeSpan(long ticks) {
    super(ticks);
  }

  /** Drops what is finer than a tick, toward zero. */
  public static CbTimeSpan from(Duration duration) {
    boolean borrows = duration.isNegative() && duration.getNano() > 0;
    long whole =
        Arithmetic.multiplyChecked(duration.getSeconds() + (borrows ? 1 : 0), Ticks.PER_SECOND);
    long nanos = duration.getNano() - (borrows ? Ticks.PER_SECOND * Ticks.NANOS : 0);
    return new CbTimeSpan(Arithmetic.addChecked(whole, nanos / Ticks.NANOS));
  }

  public Duration toDuration() {
    return Duration.ofSeconds(ticks / Ticks.PER_SECOND, ticks % Ticks.PER_SECOND * Ticks.NANOS);
  }

  /** Cuts toward zero. */
  static CbTimeSpan ofTicks(double ticks) {
    if (!(ticks >= -0x1p63 && ticks <= 0x1p63)) {
      throw tooLong();
    }
    return new CbTimeSpan((long) ticks);
  }

  static double requireNumber(double value, String name) {
    if (Double.isNaN(value)) {
      throw new CbArgumentException(
          "TimeSpan does not accept floating point Not-a-Number values.", name);
    }
    return value;
  }

  static CbOverflowException tooLong() {
    return new CbOverflowException("TimeSpan overflowed because the duration is too long.");
  }

  public static CbTimeSpan get_Zero() {
    return DEFAULT;
  }

  public static CbTimeSpan get_MinValue() {
    return new CbTimeSpan(Long.MIN_VALUE);
  }

  public static CbTimeSpan get_MaxValue() {
    return new CbTimeSpan(Long.MAX_VALUE);
  }

  public long get_Ticks() {
    return ticks;
  }

  public int get_Days() {
    return (int) (ticks / Ticks.PER_DAY);
  }

  public int get_Hours() {
    return ClockMembers.hour(this);
  }

  public int get_Minutes() {
    return ClockMembers.minute(this);
  }

  public int get_Seconds() {
    return ClockMembers.second(this);
  }

  public int get_Milliseconds() {
    return ClockMembers.millisecond(this);
  }

  public int get_Microseconds() {
    return ClockMembers.microsecond(this);
  }

  public int get_Nanoseconds() {
    return ClockMembers.nanosecond(this);
  }

  public double get_TotalDays() {
    return (double) ticks / Ticks.PER_DAY;
  }

  public double get_TotalHours() {
    return (double) ticks / Ticks.PER_HOUR;
  }

  public double get_TotalMinutes() {
    return (double) ticks / Ticks.PER_MINUTE;
  }

  public double get_TotalSeconds() {
    return (double) ticks / Ticks.PER_SECOND;
  }

  public double get_TotalMilliseconds() {
    long most = Long.MAX_VALUE / Ticks.PER_MILLISECOND;
    return Math.max(
        (double) -most, Math.min((double) ticks / Ticks.PER_MILLISECOND, (double) most));
  }

  public double get_TotalMicroseconds() {
    return (double) ticks / Ticks.PER_MICROSECOND;
  }

  public double get_TotalNanoseconds() {
    return (double) ticks * Ticks.NANOS;
  }

  @Signature("TimeSpan Add(TimeSpan ts)")
  @Signature("static TimeSpan operator +(TimeSpan t1, TimeSpan t2)")
  public static CbTimeSpan add(CbTimeSpan a, CbTimeSpan b) {
    return new CbTimeSpan(Arithmetic.addChecked(a.ticks, b.ticks));
  }

  @Signature("TimeSpan Subtract(TimeSpan ts)")
  @Signature("static TimeSpan operator -(TimeSpan t1, TimeSpan t2)")
  public static CbTimeSpan subtract(CbTimeSpan a, CbTimeSpan b) {
    return new CbTimeSpan(Arithmetic.subtractChecked(a.ticks, b.ticks));
  }

  @Signature("TimeSpan Negate()")
  @Signature("static TimeSpan operator -(TimeSpan t)")
  public static CbTimeSpan negate(CbTimeSpan span) {
    return subtract(DEFAULT, span);
  }

  public static CbTimeSpan op_UnaryPlus(CbTimeSpan t) {
    return t;
  }

  @Signature("TimeSpan Duration()")
  public CbTimeSpan size() {
    return ticks < 0 ? negate(this) : this;
  }

  @Signature("TimeSpan Multiply(double factor)")
  @Signature("static TimeSpan operator *(TimeSpan timeSpan, double factor)")
  public static CbTimeSpan multiply(CbTimeSpan span, double factor) {
    return ofTicks(Math.rint((double) span.ticks * requireNumber(factor, "factor")));
  }

  public static CbTimeSpan op_Multiply(double factor, CbTimeSpan timeSpan) {
    return multiply(timeSpan, factor);
  }

  @Signature("TimeSpan Divide(double divisor)")
  @Signature("static TimeSpan operator /(TimeSpan timeSpan, double divisor)")
  public static CbTimeSpan divide(CbTimeSpan span, double divisor) {
    return ofTicks(Math.rint((double) span.ticks / requireNumber(divisor, "divisor")));
  }

  @Signature("double Divide(TimeSpan ts)")
  @Signature("static double operator /(TimeSpan t1, TimeSpan t2)")
  public static double ratio(CbTimeSpan a, CbTimeSpan b) {
    return (double) a.ticks / (double) b.ticks;
  }

  public static int Compare(CbTimeSpan t1, CbTimeSpan t2) {
    return t1.compareTo(t2);
  }

  @Override
  CbTimeSpan withTicks(long other) {
    return new CbTimeSpan(other);
  }

  @Override
  public String format(Budget budget, @Nullable String format) {
    return TimeSpanFormat.write(budget, this, format);
  }
}
