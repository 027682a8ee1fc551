package org.cblang.internal.emit;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.cblang.internal.library.numbers.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * A struct of the library, and the JDK's class that stands for it where Java calls a script.
 *
 * @param toJava the struct's method that converts it
 * @param maker the class with the static method {@code fromJava}, which converts back
 */
public record Twin(Class<?> dotNet, Class<?> java, String toJava, Class<?> maker, String fromJava) {
  private static final String LIBRARY = "org.cblang.internal.library.";

  private Twin(Class<?> dotNet, Class<?> java, String toJava) {
    this(dotNet, java, toJava, dotNet, "from");
  }

  /** Returns null for any class but those structs. Asking loads no other class. */
  public static @Nullable Twin of(@Nullable Class<?> type) {
    if (type == null || !type.getName().startsWith(LIBRARY)) {
      return null;
    }
    return switch (type.getName().substring(LIBRARY.length())) {
      case "numbers.CbDecimal" ->
          new Twin(type, BigDecimal.class, "toBigDecimal", Decimals.class, "of");
      case "numbers.CbBigInteger" -> new Twin(type, BigInteger.class, "toBigInteger");
      case "time.CbDateOnly" -> new Twin(type, LocalDate.class, "toLocalDate");
      case "time.CbTimeOnly" -> new Twin(type, LocalTime.class, "toLocalTime");
      case "time.CbDateTime" -> new Twin(type, LocalDateTime.class, "toLocalDateTime");
      case "time.CbDateTimeOffset" -> new Twin(type, OffsetDateTime.class, "toOffsetDateTime");
      case "time.CbTimeSpan" -> new Twin(type, Duration.class, "toDuration");
      case "time.CbDayOfWeek" -> new Twin(type, DayOfWeek.class, "toJava");
      case "identifiers.CbGuid" -> new Twin(type, UUID.class, "toUuid");
      default -> null;
    };
  }
}
