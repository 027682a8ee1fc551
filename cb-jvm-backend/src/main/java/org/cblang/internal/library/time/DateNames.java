package org.cblang.internal.library.time;

import java.util.List;

/** The invariant culture's words, which are fixed here because the JDK's vary with its version. */
final class DateNames {
  static final List<String> MONTHS =
      List.of(
          "January",
          "February",
          "March",
          "April",
          "May",
          "June",
          "July",
          "August",
          "September",
          "October",
          "November",
          "December");
  static final List<String> SHORT_MONTHS =
      List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");
  static final List<String> DAYS =
      List.of("Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday");
  static final List<String> SHORT_DAYS = List.of("Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat");
  static final List<String> HALVES = List.of("AM", "PM");
  static final List<String> SHORT_HALVES = List.of("A", "P");
  static final List<String> ERA = List.of("A.D.", "AD");
  static final List<String> UTC = List.of("GMT", "Z");

  private DateNames() {}
}
