package org.cblang.internal.library.time.calendar;

import java.util.Arrays;
import java.util.List;
import org.cblang.internal.library.core.CbFormatProvider;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.time.CbDayOfWeek;
import org.cblang.internal.library.time.DateNames;
import org.cblang.internal.library.time.DatePatterns;
import org.cblang.internal.library.time.Ticks;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The names and patterns that dates are written with. */
@Signature("sealed class System.Globalization.DateTimeFormatInfo : IFormatProvider")
public final class CbDateTimeFormatInfo implements CbFormatProvider {
  private static final CbDateTimeFormatInfo INVARIANT = new CbDateTimeFormatInfo();

  private CbDateTimeFormatInfo() {}

  @Signature("static DateTimeFormatInfo InvariantInfo { get; }")
  @Signature("static DateTimeFormatInfo CurrentInfo { get; }")
  public static CbDateTimeFormatInfo invariant() {
    return INVARIANT;
  }

  public static CbDateTimeFormatInfo GetInstance(@Nullable CbFormatProvider provider) {
    return INVARIANT;
  }

  public String GetMonthName(int month) {
    return monthName(DateNames.MONTHS, month);
  }

  public String GetAbbreviatedMonthName(int month) {
    return monthName(DateNames.SHORT_MONTHS, month);
  }

  /** Other calendars have a thirteenth month, so .NET keeps an empty name for it. */
  private static String monthName(List<String> names, int month) {
    return Ticks.require(month, 1, names.size() + 1, "month") > names.size()
        ? ""
        : names.get(month - 1);
  }

  public String GetDayName(CbDayOfWeek dayofweek) {
    return DateNames.DAYS.get(dayofweek.index());
  }

  public String GetAbbreviatedDayName(CbDayOfWeek dayofweek) {
    return DateNames.SHORT_DAYS.get(dayofweek.index());
  }

  public String GetShortestDayName(Budget budget, CbDayOfWeek dayOfWeek) {
    return Costs.made(budget, GetDayName(dayOfWeek).substring(0, 2));
  }

  @Signature("string[] MonthNames { get; }")
  @Signature("string[] MonthGenitiveNames { get; }")
  public String[] monthNames(Budget budget) {
    return copy(budget, DateNames.MONTHS, 1);
  }

  @Signature("string[] AbbreviatedMonthNames { get; }")
  @Signature("string[] AbbreviatedMonthGenitiveNames { get; }")
  public String[] shortMonthNames(Budget budget) {
    return copy(budget, DateNames.SHORT_MONTHS, 1);
  }

  public String[] get_DayNames(Budget budget) {
    return copy(budget, DateNames.DAYS, 0);
  }

  public String[] get_AbbreviatedDayNames(Budget budget) {
    return copy(budget, DateNames.SHORT_DAYS, 0);
  }

  private static String[] copy(Budget budget, List<String> names, int blanks) {
    Costs.slots(budget, names.size());
    String[] copy = names.toArray(new String[names.size() + blanks]);
    Arrays.fill(copy, names.size(), copy.length, "");
    return copy;
  }

  public String get_AMDesignator() {
    return DateNames.HALVES.get(0);
  }

  public String get_PMDesignator() {
    return DateNames.HALVES.get(1);
  }

  public String get_DateSeparator() {
    return "/";
  }

  public String get_TimeSeparator() {
    return ":";
  }

  public CbDayOfWeek get_FirstDayOfWeek() {
    return CbDayOfWeek.Sunday;
  }

  public CbCalendarWeekRule get_CalendarWeekRule() {
    return CbCalendarWeekRule.FirstDay;
  }

  public CbCalendar get_Calendar() {
    return CbCalendar.GREGORIAN;
  }

  public String get_ShortDatePattern() {
    return DatePatterns.SHORT_DATE;
  }

  public String get_LongDatePattern() {
    return DatePatterns.LONG_DATE;
  }

  public String get_ShortTimePattern() {
    return DatePatterns.SHORT_TIME;
  }

  public String get_LongTimePattern() {
    return DatePatterns.LONG_TIME;
  }

  public String get_FullDateTimePattern() {
    return DatePatterns.FULL;
  }

  public String get_MonthDayPattern() {
    return DatePatterns.MONTH_DAY;
  }

  public String get_YearMonthPattern() {
    return DatePatterns.YEAR_MONTH;
  }

  public String get_RFC1123Pattern() {
    return DatePatterns.RFC_1123;
  }

  public String get_SortableDateTimePattern() {
    return DatePatterns.SORTABLE;
  }

  public String get_UniversalSortableDateTimePattern() {
    return DatePatterns.UNIVERSAL_SORTABLE;
  }

  @Override
  public @Nullable Object getFormat(Budget budget, @Nullable RuntimeType formatType) {
    return formatType != null && formatType.is(CbDateTimeFormatInfo.class) ? this : null;
  }

  @Override
  public String toString() {
    return Text.typeName(getClass());
  }
}
