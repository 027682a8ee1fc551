package org.cblang.internal.library.time.calendar;

import java.time.temporal.IsoFields;
import org.cblang.internal.library.time.CbDateOnly;
import org.cblang.internal.library.time.CbDateTime;
import org.cblang.internal.library.time.CbDayOfWeek;
import org.cblang.internal.library.time.TickValue;
import org.cblang.internal.library.time.Ticks;
import org.cblang.internal.signature.Signature;

/** {@code System.Globalization.ISOWeek}: weeks start on Monday, and the first holds 4 January. */
public final class CbIsoWeek {
  private static final int MAX_WEEKS = 53;

  private CbIsoWeek() {}

  @Signature("static int GetWeekOfYear(DateTime date)")
  @Signature("static int GetWeekOfYear(DateOnly date)")
  public static int week(TickValue<?> date) {
    return Ticks.toDate(date.ticks).get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
  }

  @Signature("static int GetYear(DateTime date)")
  @Signature("static int GetYear(DateOnly date)")
  public static int year(TickValue<?> date) {
    return Ticks.toDate(date.ticks).get(IsoFields.WEEK_BASED_YEAR);
  }

  /** The last week holds 28 December. */
  public static int GetWeeksInYear(int year) {
    return week(CbDateOnly.create(year, 12, 28));
  }

  public static CbDateTime GetYearStart(int year) {
    return ToDateTime(year, 1, CbDayOfWeek.Monday);
  }

  public static CbDateTime GetYearEnd(int year) {
    return ToDateTime(year, GetWeeksInYear(year), CbDayOfWeek.Sunday);
  }

  public static CbDateTime ToDateTime(int year, int week, CbDayOfWeek dayOfWeek) {
    return CbDateTime.unspecified(ToDateOnly(year, week, dayOfWeek).ticks);
  }

  /** Takes Sunday as 7 too, as ISO numbers it. */
  public static CbDateOnly ToDateOnly(int year, int week, CbDayOfWeek dayOfWeek) {
    CbDateOnly fourth = CbDateOnly.create(year, 1, 4);
    int weeks = Ticks.require(week, 1, MAX_WEEKS, "week") - 1;
    int day = (Ticks.require((int) dayOfWeek.value(), 0, 7, "dayOfWeek") + 6) % 7;
    return fourth.AddDays(7 * weeks + day - fourth.get_DayNumber() % 7);
  }
}
