package org.cblang.internal.library.time;

import java.time.LocalDate;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code System.DateOnly}, held as its midnight. */
@Signature(
    "struct System.DateOnly : IComparable, IComparable<DateOnly>, IEquatable<DateOnly>, IFormattable")
public final class CbDateOnly extends TickValue<CbDateOnly> {
  public static final CbDateOnly DEFAULT = new CbDateOnly(0);

  private static final int LAST_DAY = (int) (Ticks.MAX / Ticks.PER_DAY);

  CbDateOnly(long ticks) {
    super(ticks - ticks % Ticks.PER_DAY);
  }

  public static CbDateOnly from(LocalDate date) {
    return new CbDateOnly(Ticks.of(date));
  }

  public LocalDate toLocalDate() {
    return Ticks.toDate(ticks);
  }

  @Signature("new(int year, int month, int day)")
  public static CbDateOnly create(int year, int month, int day) {
    return new CbDateOnly(Ticks.ofDate(year, month, day));
  }

  public static CbDateOnly get_MinValue() {
    return DEFAULT;
  }

  public static CbDateOnly get_MaxValue() {
    return new CbDateOnly(Ticks.MAX);
  }

  public static CbDateOnly FromDayNumber(int dayNumber) {
    return new CbDateOnly(Ticks.require(dayNumber, 0, LAST_DAY, "dayNumber") * Ticks.PER_DAY);
  }

  public static CbDateOnly FromDateTime(CbDateTime dateTime) {
    return new CbDateOnly(dateTime.ticks);
  }

  public int get_DayNumber() {
    return (int) (ticks / Ticks.PER_DAY);
  }

  public CbDateOnly AddDays(int value) {
    return withTicks(ticks + Ticks.require(value, -LAST_DAY, LAST_DAY, "value") * Ticks.PER_DAY);
  }

  @Signature("DateTime ToDateTime(TimeOnly time, DateTimeKind kind = Unspecified)")
  public CbDateTime at(CbTimeOnly time, CbDateTimeKind kind) {
    return CbDateTime.create(this, time, kind);
  }

  @Signature("void Deconstruct(out int year, out int month, out int day)")
  public void deconstruct(Ref<Integer> year, Ref<Integer> month, Ref<Integer> day) {
    LocalDate date = toLocalDate();
    year.set(date.getYear());
    month.set(date.getMonthValue());
    day.set(date.getDayOfMonth());
  }

  public String ToShortDateString(Budget budget) {
    return format(budget, "d");
  }

  public String ToLongDateString(Budget budget) {
    return format(budget, "D");
  }

  @Override
  CbDateOnly withTicks(long other) {
    return new CbDateOnly(Ticks.requireDate(other, "value"));
  }

  @Override
  public String format(Budget budget, @Nullable String format) {
    return DateFormat.write(budget, this, DatePatterns.ofDateOnly(format));
  }
}
