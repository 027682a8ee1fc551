package org.cblang.internal.library.time;

import org.cblang.internal.runtime.Operations;
import org.jspecify.annotations.Nullable;

/**
 * Turns each type's standard formats, which are single letters, into custom patterns. A letter that
 * the type does not have gives null.
 */
public final class DatePatterns {
  public static final String SHORT_DATE = "MM/dd/yyyy";
  public static final String LONG_DATE = "dddd, dd MMMM yyyy";
  public static final String SHORT_TIME = "HH:mm";
  public static final String LONG_TIME = "HH:mm:ss";
  public static final String FULL = LONG_DATE + " " + LONG_TIME;
  public static final String MONTH_DAY = "MMMM dd";
  public static final String YEAR_MONTH = "yyyy MMMM";
  public static final String RFC_1123 = "ddd, dd MMM yyyy HH':'mm':'ss 'GMT'";
  public static final String SORTABLE = "yyyy'-'MM'-'dd'T'HH':'mm':'ss";
  public static final String UNIVERSAL_SORTABLE = "yyyy'-'MM'-'dd HH':'mm':'ss'Z'";

  private static final String GENERAL = SHORT_DATE + " " + LONG_TIME;

  private DatePatterns() {}

  public static @Nullable String ofDateTime(@Nullable String format) {
    if (format == null || format.length() != 1) {
      return format == null || format.isEmpty() ? GENERAL : format;
    }
    return switch (format.charAt(0)) {
      case 'd' -> SHORT_DATE;
      case 'D' -> LONG_DATE;
      case 't' -> SHORT_TIME;
      case 'T' -> LONG_TIME;
      case 'f' -> LONG_DATE + " " + SHORT_TIME;
      case 'F', 'U' -> FULL;
      case 'g' -> SHORT_DATE + " " + SHORT_TIME;
      case 'G' -> GENERAL;
      case 'm', 'M' -> MONTH_DAY;
      case 'y', 'Y' -> YEAR_MONTH;
      case 'o', 'O' -> SORTABLE + ".fffffffK";
      case 'r', 'R' -> RFC_1123;
      case 's' -> SORTABLE;
      case 'u' -> UNIVERSAL_SORTABLE;
      default -> null;
    };
  }

  public static @Nullable String ofDateTimeOffset(@Nullable String format) {
    return format == null || format.isEmpty()
        ? GENERAL + " zzz"
        : format.equals("U") ? null : ofDateTime(format);
  }

  public static @Nullable String ofDateOnly(@Nullable String format) {
    return switch (Operations.orEmpty(format)) {
      case "" -> SHORT_DATE;
      case "o", "O" -> "yyyy-MM-dd";
      case "r", "R" -> "ddd, dd MMM yyyy";
      case "t", "T", "f", "F", "g", "G", "s", "u", "U" -> null;
      default -> ofDateTime(format);
    };
  }

  public static @Nullable String ofTimeOnly(@Nullable String format) {
    String given = Operations.orEmpty(format);
    return switch (given) {
      case "", "t" -> SHORT_TIME;
      case "T", "r", "R" -> LONG_TIME;
      case "o", "O" -> LONG_TIME + ".fffffff";
      default -> given.length() == 1 ? null : given;
    };
  }

  /** Tells whether a standard format says that its time is in UTC. */
  public static boolean isUniversal(@Nullable String format) {
    return "r".equals(format) || "R".equals(format) || "u".equals(format);
  }
}
