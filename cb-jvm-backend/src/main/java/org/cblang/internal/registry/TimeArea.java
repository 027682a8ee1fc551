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
        .types("System.Diagnostics", "Stopwatch")
        .staticMembers(DATE_TIME, "DateMembers", "ClockMembers", "MomentMembers")
        .staticMembers(OFFSET, "DateMembers", "ClockMembers", "MomentMembers")
        .staticMembers(DATE, "DateMembers")
        .staticMembers(TIME, "ClockMembers")
        .staticMembers(SPAN, "TimeSpanUnits")
        .staticMembers("System.TimeZoneInfo", "ZoneConversions");
    library
        .area("time.parsing")
        .types("System.Globalization", "DateTimeStyles", "TimeSpanStyles")
        .staticMembers(DATE_TIME, "DateTimeParsing")
        .staticMembers(OFFSET, "DateTimeParsing")
        .staticMembers(DATE, "DateTimeParsing", "PlainDateParsing")
        .staticMembers(TIME, "DateTimeParsing", "PlainDateParsing")
        .staticMembers(SPAN, "TimeSpanParsing");
    library
        .area("time.calendar")
        .types("System.Globalization", "Calendar", "CalendarWeekRule", "DateTimeFormatInfo")
        .staticType("System.Globalization.ISOWeek", "CbIsoWeek")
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
