package org.cblang.internal.library.time;

import java.util.List;

/** The invariant culture's words, which are fixed here because the JDK's vary with its version. */
public final class DateNames {
  public static final List<String> MONTHS =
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
  public static final List<String> SHORT_MONTHS =
      List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");
  public static final List<String> DAYS =
      List.of("Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday");
  public static final List<String> SHORT_DAYS =
      List.of("Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat");
  public static final List<String> HALVES = List.of("AM", "PM");
  public static final List<String> SHORT_HALVES = List.of("A", "P");
  public static final List<String> ERA = List.of("A.D.", "AD");
  public static final List<String> UTC = List.of("GMT", "Z");

  private DateNames() {}
}
