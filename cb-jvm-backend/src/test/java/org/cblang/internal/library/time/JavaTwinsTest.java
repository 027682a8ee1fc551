package org.cblang.internal.library.time;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.exception.CbOverflowException;
import org.junit.jupiter.api.Test;

/** The conversions between each type and its twin in {@code java.time}. */
class JavaTwinsTest {
  @Test
  void valuesComeBackAsTheyWent() {
    OffsetDateTime moment = OffsetDateTime.parse("1969-12-31T23:59:58.1234567-03:30");
    assertEquals(moment, CbDateTimeOffset.from(moment).toOffsetDateTime());
    assertEquals(moment.toInstant(), CbDateTimeOffset.from(moment.toInstant()).toInstant());
    assertEquals(
        moment.toLocalDateTime(), CbDateTime.from(moment.toLocalDateTime()).toLocalDateTime());
    assertEquals(moment.toLocalDate(), CbDateOnly.from(moment.toLocalDate()).toLocalDate());
    assertEquals(moment.toLocalTime(), CbTimeOnly.from(moment.toLocalTime()).toLocalTime());
    assertEquals(
        CbTimeSpan.get_MinValue(), CbTimeSpan.from(CbTimeSpan.get_MinValue().toDuration()));
    for (DayOfWeek day : DayOfWeek.values()) {
      assertEquals(day, CbDayOfWeek.from(day).toJava());
    }
    assertEquals("Sunday", CbDayOfWeek.from(DayOfWeek.SUNDAY).toString());
  }

  @Test
  void whatIsFinerThanATickIsDropped() {
    assertEquals(CbTimeOnly.get_MaxValue(), CbTimeOnly.from(LocalTime.MAX));
    assertEquals(-1, CbTimeSpan.from(Duration.ofNanos(-199)).get_Ticks());
    assertEquals(1, CbTimeSpan.from(Duration.ofNanos(199)).get_Ticks());
  }

  @Test
  void whatIsOutOfRangeIsRefused() {
    assertThrows(CbArgumentOutOfRangeException.class, () -> CbDateOnly.from(LocalDate.MAX));
    assertThrows(CbArgumentOutOfRangeException.class, () -> CbDateTime.from(LocalDateTime.MIN));
    assertThrows(
        CbArgumentOutOfRangeException.class, () -> CbDateTimeOffset.from(java.time.Instant.MAX));
    assertThrows(CbOverflowException.class, () -> CbTimeSpan.from(Duration.ofDays(20_000_000)));
  }
}
