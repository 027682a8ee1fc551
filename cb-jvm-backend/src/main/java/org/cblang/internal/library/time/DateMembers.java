package org.cblang.internal.library.time;

import org.cblang.internal.signature.Signature;

/** What {@code DateTime}, {@code DateTimeOffset} and {@code DateOnly} share: the calendar. */
public final class DateMembers {
  private static final int MAX_YEARS = Ticks.MAX_YEAR + 1;

  private DateMembers() {}

  @Signature("int Year { get; }")
  public static int year(TickValue<?> value) {
    return Ticks.toDate(value.ticks).getYear();
  }

  @Signature("int Month { get; }")
  public static int month(TickValue<?> value) {
    return Ticks.toDate(value.ticks).getMonthValue();
  }

  @Signature("int Day { get; }")
  public static int day(TickValue<?> value) {
    return Ticks.toDate(value.ticks).getDayOfMonth();
  }

  @Signature("int DayOfYear { get; }")
  public static int dayOfYear(TickValue<?> value) {
    return Ticks.toDate(value.ticks).getDayOfYear();
  }

  /** The first day of all was a Monday. */
  @Signature("DayOfWeek DayOfWeek { get; }")
  public static CbDayOfWeek dayOfWeek(TickValue<?> value) {
    return CbDayOfWeek.of((value.ticks / Ticks.PER_DAY + 1) % 7);
  }

  @Signature("TSelf AddMonths(int months)")
  public static <T extends TickValue<T>> T addMonths(T value, int months) {
    Ticks.require(months, -12 * MAX_YEARS, 12 * MAX_YEARS, "months");
    return value.withTicks(
        Ticks.of(Ticks.toDate(value.ticks).plusMonths(months)) + value.ticks % Ticks.PER_DAY);
  }

  @Signature("TSelf AddYears(int value)")
  public static <T extends TickValue<T>> T addYears(T value, int years) {
    return addMonths(value, 12 * Ticks.require(years, -MAX_YEARS, MAX_YEARS, "value"));
  }
}
