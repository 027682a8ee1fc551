package org.cblang.internal.library.time;

import org.cblang.internal.signature.Signature;

/** What {@code DateTime} and {@code DateTimeOffset} share: arithmetic with spans. */
public final class MomentMembers {
  private MomentMembers() {}

  @Signature("TimeSpan TimeOfDay { get; }")
  public static CbTimeSpan timeOfDay(TickValue<?> moment) {
    return new CbTimeSpan(moment.ticks % Ticks.PER_DAY);
  }

  @Signature("TSelf Add(TimeSpan value)")
  @Signature("static TSelf operator +(TSelf d, TimeSpan t)")
  public static <T extends TickValue<T>> T add(T moment, CbTimeSpan span) {
    return addTicks(moment, span.ticks);
  }

  @Signature("TSelf Subtract(TimeSpan value)")
  @Signature("static TSelf operator -(TSelf d, TimeSpan t)")
  public static <T extends TickValue<T>> T subtract(T moment, CbTimeSpan span) {
    return addTicks(moment, -span.ticks);
  }

  @Signature("TimeSpan Subtract(TSelf value)")
  @Signature("static TimeSpan operator -(TSelf d1, TSelf d2)")
  public static CbTimeSpan difference(TickValue<?> later, TickValue<?> earlier) {
    return new CbTimeSpan(later.position() - earlier.position());
  }

  @Signature("static int Compare(TSelf t1, TSelf t2)")
  public static <T extends TickValue<T>> int compare(T first, T second) {
    return first.compareTo(second);
  }

  @Signature("TSelf AddTicks(long value)")
  public static <T extends TickValue<T>> T addTicks(T moment, long ticks) {
    return moment.withTicks(moment.ticks + ticks);
  }

  @Signature("TSelf AddDays(double value)")
  public static <T extends TickValue<T>> T addDays(T moment, double value) {
    return addUnits(moment, value, Ticks.PER_DAY);
  }

  @Signature("TSelf AddHours(double value)")
  public static <T extends TickValue<T>> T addHours(T moment, double value) {
    return addUnits(moment, value, Ticks.PER_HOUR);
  }

  @Signature("TSelf AddMinutes(double value)")
  public static <T extends TickValue<T>> T addMinutes(T moment, double value) {
    return addUnits(moment, value, Ticks.PER_MINUTE);
  }

  @Signature("TSelf AddSeconds(double value)")
  public static <T extends TickValue<T>> T addSeconds(T moment, double value) {
    return addUnits(moment, value, Ticks.PER_SECOND);
  }

  @Signature("TSelf AddMilliseconds(double value)")
  public static <T extends TickValue<T>> T addMilliseconds(T moment, double value) {
    return addUnits(moment, value, Ticks.PER_MILLISECOND);
  }

  @Signature("TSelf AddMicroseconds(double value)")
  public static <T extends TickValue<T>> T addMicroseconds(T moment, double value) {
    return addUnits(moment, value, Ticks.PER_MICROSECOND);
  }

  /** Scales the whole part and the fraction separately, and cuts each toward zero. */
  private static <T extends TickValue<T>> T addUnits(T moment, double value, long unit) {
    long whole = (long) value;
    long most = Ticks.MAX / unit;
    boolean tooLarge = whole > most || whole < -most;
    return addTicks(
        moment,
        tooLarge
            ? Long.MIN_VALUE
            : whole * unit + (long) ((value - (double) whole) * (double) unit));
  }
}
