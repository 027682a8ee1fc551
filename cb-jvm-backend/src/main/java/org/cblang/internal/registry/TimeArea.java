package org.cblang.internal.registry;

import java.util.List;
import org.cblang.internal.host.Library;

/** Registers dates, times, spans and zones. */
final class TimeArea {
  private static final String DATE_TIME = "System.DateTime";
  private static final String OFFSET = "System.DateTimeOffset";
  private static final String DATE = "System.DateOnly";
  private static final String TIME = "System.TimeOnly";
  private static final String SPAN = "System.TimeSpan";

  private TimeArea() {}

  /** Adds what C-bemol has as well as Cb+. */
  static void addCommon(Library library) {
    library
        .area("time")
        .types(
            "System",
            "DateTime",
            "DateTimeOffset",
            "DateOnly",
            "TimeOnly",
            "TimeSpan",
            "DayOfWeek",
            "DateTimeKind",
            "TimeZoneInfo")
        .types(
            "System.Globalization",
            "Calendar",
            "CalendarWeekRule",
            "DateTimeFormatInfo",
            "DateTimeStyles",
            "TimeSpanStyles")
        .types("System.Diagnostics", "Stopwatch")
        .staticType("System.Globalization.ISOWeek", "CbIsoWeek")
        .staticMembers(DATE_TIME, "DateMembers", "ClockMembers", "MomentMembers", "DateTimeParsing")
        .staticMembers(OFFSET, "DateMembers", "ClockMembers", "MomentMembers", "DateTimeParsing")
        .staticMembers(DATE, "DateMembers", "DateTimeParsing", "PlainDateParsing")
        .staticMembers(TIME, "ClockMembers", "DateTimeParsing", "PlainDateParsing")
        .staticMembers(SPAN, "TimeSpanUnits", "TimeSpanParsing")
        .staticMembers("System.TimeZoneInfo", "ZoneConversions")
        .instanceMembers("System.Globalization.CultureInfo", "CultureDates");
    for (String type : List.of(DATE_TIME, OFFSET, DATE, TIME, SPAN)) {
      library.area("numbers").staticMembers(type, "ScalarMembers", "ScalarOperators");
    }
  }

  static void addCbPlus(Library library) {
    library
        .foundation("exception")
        .types("System", "TimeZoneNotFoundException", "InvalidTimeZoneException");
  }
}
