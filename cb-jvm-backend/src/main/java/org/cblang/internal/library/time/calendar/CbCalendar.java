package org.cblang.internal.library.time.calendar;

import java.time.LocalDate;
import java.time.Year;
import java.time.temporal.WeekFields;
import org.cblang.internal.library.time.CbDateTime;
import org.cblang.internal.library.time.CbDateTimeKind;
import org.cblang.internal.library.time.CbDayOfWeek;
import org.cblang.internal.library.time.ClockMembers;
import org.cblang.internal.library.time.DateMembers;
import org.cblang.internal.library.time.MomentMembers;
import org.cblang.internal.library.time.Ticks;
import org.cblang.internal.signature.Signature;

/** The invariant culture's calendar, which is the Gregorian one. */
@Signature("sealed class System.Globalization.Calendar")
public final class CbCalendar {
  static final CbCalendar GREGORIAN = new CbCalendar();

  private CbCalendar() {}

  public int GetYear(CbDateTime time) {
    return DateMembers.year(time);
  }

  public int GetMonth(CbDateTime time) {
    return DateMembers.month(time);
  }

  public int GetDayOfMonth(CbDateTime time) {
    return DateMembers.day(time);
  }

  public int GetDayOfYear(CbDateTime time) {
    return DateMembers.dayOfYear(time);
  }

  public CbDayOfWeek GetDayOfWeek(CbDateTime time) {
    return DateMembers.dayOfWeek(time);
  }

  public CbDateTime AddYears(CbDateTime time, int years) {
    return DateMembers.addYears(unspecified(time), years);
  }

  public CbDateTime AddMonths(CbDateTime time, int months) {
    return DateMembers.addMonths(unspecified(time), months);
  }

  public CbDateTime AddWeeks(CbDateTime time, int weeks) {
    return MomentMembers.addDays(unspecified(time), 7.0 * weeks);
  }

  public CbDateTime AddDays(CbDateTime time, int days) {
    return MomentMembers.addDays(unspecified(time), days);
  }

  public CbDateTime AddHours(CbDateTime time, int hours) {
    return MomentMembers.addHours(unspecified(time), hours);
  }

  public CbDateTime AddMinutes(CbDateTime time, int minutes) {
    return MomentMembers.addMinutes(unspecified(time), minutes);
  }

  public CbDateTime AddSeconds(CbDateTime time, int seconds) {
    return MomentMembers.addSeconds(unspecified(time), seconds);
  }

  /** A calendar forgets the kind of a time. */
  private static CbDateTime unspecified(CbDateTime time) {
    return CbDateTime.SpecifyKind(time, CbDateTimeKind.Unspecified);
  }

  public int GetHour(CbDateTime time) {
    return ClockMembers.hour(time);
  }

  public int GetMinute(CbDateTime time) {
    return ClockMembers.minute(time);
  }

  public int GetSecond(CbDateTime time) {
    return ClockMembers.second(time);
  }

  public int GetMonthsInYear(int year) {
    Ticks.requireYear(year);
    return 12;
  }

  public int GetDaysInMonth(int year, int month) {
    return Ticks.daysInMonth(year, month);
  }

  public int GetDaysInYear(int year) {
    return Year.of(Ticks.requireYear(year)).length();
  }

  public boolean IsLeapYear(int year) {
    return CbDateTime.IsLeapYear(year);
  }

  public int get_TwoDigitYearMax() {
    return Ticks.TWO_DIGIT_YEAR_MAX;
  }

  public int ToFourDigitYear(int year) {
    return Ticks.fullYear(Ticks.require(year, 0, Ticks.MAX_YEAR, "year"));
  }

  /** Unlike ISO's, these weeks never run on into the next year's first. */
  public int GetWeekOfYear(CbDateTime time, CbCalendarWeekRule rule, CbDayOfWeek firstDayOfWeek) {
    int leastDays =
        switch (Ticks.require((int) rule.value(), 0, 2, "rule")) {
          case 0 -> 1;
          case 1 -> 7;
          default -> 4;
        };
    WeekFields weeks = WeekFields.of(firstDayOfWeek.toJava(), leastDays);
    LocalDate date = Ticks.toDate(time.ticks);
    int week = date.get(weeks.weekOfYear());
    return week > 0 ? week : date.minusDays(date.getDayOfYear()).get(weeks.weekOfYear());
  }

  @Override
  public String toString() {
    return "System.Globalization.GregorianCalendar";
  }
}
