package org.cblang.internal.library.time;

import java.time.LocalTime;
import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code System.TimeOnly}, whose arithmetic wraps around midnight. */
@Signature(
    "struct System.TimeOnly : IComparable, IComparable<TimeOnly>, IEquatable<TimeOnly>, IFormattable")
public final class CbTimeOnly extends TickValue<CbTimeOnly> {
  public static final CbTimeOnly DEFAULT = new CbTimeOnly(0);

  CbTimeOnly(long ticks) {
    super(Math.floorMod(ticks, Ticks.PER_DAY));
  }

  /** Drops what is finer than a tick. */
  public static CbTimeOnly from(LocalTime time) {
    return new CbTimeOnly(time.toNanoOfDay() / Ticks.NANOS);
  }

  public LocalTime toLocalTime() {
    return Ticks.toTime(ticks);
  }

  @Signature("new(long ticks)")
  public static CbTimeOnly create(long ticks) {
    if (ticks < 0 || ticks >= Ticks.PER_DAY) {
      throw new CbArgumentOutOfRangeException(
          "ticks", "A time of day is less than 24 hours, and not negative.");
    }
    return new CbTimeOnly(ticks);
  }

  @Signature("new(int hour, int minute, int second = 0, int millisecond = 0, int microsecond = 0)")
  public static CbTimeOnly create(
      int hour, int minute, int second, int millisecond, int microsecond) {
    return new CbTimeOnly(Ticks.ofTime(hour, minute, second, millisecond, microsecond));
  }

  public static CbTimeOnly get_MinValue() {
    return DEFAULT;
  }

  public static CbTimeOnly get_MaxValue() {
    return new CbTimeOnly(Ticks.MAX);
  }

  public static CbTimeOnly FromTimeSpan(CbTimeSpan timeSpan) {
    return create(timeSpan.ticks);
  }

  public static CbTimeOnly FromDateTime(CbDateTime dateTime) {
    return new CbTimeOnly(dateTime.ticks);
  }

  public CbTimeSpan ToTimeSpan() {
    return new CbTimeSpan(ticks);
  }

  public CbTimeOnly Add(CbTimeSpan value) {
    return withTicks(ticks + value.ticks % Ticks.PER_DAY);
  }

  public CbTimeOnly AddHours(double value) {
    return Add(span(value, Ticks.PER_HOUR));
  }

  public CbTimeOnly AddMinutes(double value) {
    return Add(span(value, Ticks.PER_MINUTE));
  }

  @Signature("TimeOnly Add(TimeSpan value, out int wrappedDays)")
  public CbTimeOnly add(CbTimeSpan value, Ref<Integer> wrappedDays) {
    wrappedDays.set(
        value.get_Days() + (int) Math.floorDiv(ticks + value.ticks % Ticks.PER_DAY, Ticks.PER_DAY));
    return Add(value);
  }

  @Signature("TimeOnly AddHours(double value, out int wrappedDays)")
  public CbTimeOnly addHours(double value, Ref<Integer> wrappedDays) {
    return add(span(value, Ticks.PER_HOUR), wrappedDays);
  }

  @Signature("TimeOnly AddMinutes(double value, out int wrappedDays)")
  public CbTimeOnly addMinutes(double value, Ref<Integer> wrappedDays) {
    return add(span(value, Ticks.PER_MINUTE), wrappedDays);
  }

  private static CbTimeSpan span(double value, long unit) {
    return new CbTimeSpan((long) (value * (double) unit));
  }

  /** Returns how long after one time the other next comes. */
  public static CbTimeSpan op_Subtraction(CbTimeOnly t1, CbTimeOnly t2) {
    return new CbTimeOnly(t1.ticks - t2.ticks).ToTimeSpan();
  }

  public boolean IsBetween(CbTimeOnly start, CbTimeOnly end) {
    return op_Subtraction(this, start).ticks < op_Subtraction(end, start).ticks;
  }

  @Signature("void Deconstruct(out int hour, out int minute)")
  public void deconstruct(Ref<Integer> hour, Ref<Integer> minute) {
    hour.set(ClockMembers.hour(this));
    minute.set(ClockMembers.minute(this));
  }

  @Signature("void Deconstruct(out int hour, out int minute, out int second)")
  public void deconstruct(Ref<Integer> hour, Ref<Integer> minute, Ref<Integer> second) {
    deconstruct(hour, minute);
    second.set(ClockMembers.second(this));
  }

  @Signature("void Deconstruct(out int hour, out int minute, out int second, out int millisecond)")
  public void deconstruct(
      Ref<Integer> hour, Ref<Integer> minute, Ref<Integer> second, Ref<Integer> millisecond) {
    deconstruct(hour, minute, second);
    millisecond.set(ClockMembers.millisecond(this));
  }

  public String ToShortTimeString(Budget budget) {
    return format(budget, "t");
  }

  public String ToLongTimeString(Budget budget) {
    return format(budget, "T");
  }

  @Override
  CbTimeOnly withTicks(long other) {
    return new CbTimeOnly(other);
  }

  @Override
  public String format(Budget budget, @Nullable String format) {
    return DateFormat.write(budget, this, DatePatterns.ofTimeOnly(format));
  }
}
