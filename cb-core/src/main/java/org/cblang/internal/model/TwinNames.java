package org.cblang.internal.model;

import java.util.Map;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The JDK's values that have a twin in .NET's library, by their full names. */
public final class TwinNames {
  private static final Map<String, String> TWINS =
      Map.ofEntries(
          Map.entry("java.math.BigDecimal", "System.Decimal"),
          Map.entry("java.math.BigInteger", "System.Numerics.BigInteger"),
          Map.entry("java.time.DayOfWeek", "System.DayOfWeek"),
          Map.entry("java.time.Duration", "System.TimeSpan"),
          Map.entry("java.time.Instant", "System.DateTimeOffset"),
          Map.entry("java.time.LocalDate", "System.DateOnly"),
          Map.entry("java.time.LocalDateTime", "System.DateTime"),
          Map.entry("java.time.LocalTime", "System.TimeOnly"),
          Map.entry("java.time.OffsetDateTime", "System.DateTimeOffset"),
          Map.entry("java.time.ZonedDateTime", "System.DateTimeOffset"),
          Map.entry("java.util.UUID", "System.Guid"));

  private TwinNames() {}

  /** Returns null if the class has no twin. */
  public static @Nullable String twinOf(String javaName) {
    return TWINS.get(javaName);
  }

  /** Finds the twin in a library; null if it is not there, or the class has none. */
  public static @Nullable Type find(Environment library, String javaName) {
    String name = twinOf(javaName);
    int dot = name == null ? -1 : name.lastIndexOf('.');
    return name == null
        ? null
        : library.findType(name.substring(0, dot), name.substring(dot + 1), 0);
  }

  /**
   * Returns the full name of the JDK's class with a twin that has a simple name; null if none has.
   */
  public static @Nullable String inJdk(String simpleName) {
    for (String javaName : TWINS.keySet()) {
      if (javaName.endsWith("." + simpleName)) {
        return javaName;
      }
    }
    return null;
  }
}
