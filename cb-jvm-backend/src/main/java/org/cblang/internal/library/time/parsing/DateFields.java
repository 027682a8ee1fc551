package org.cblang.internal.library.time.parsing;

import java.time.LocalDate;
import org.cblang.internal.library.time.CbDateOnly;
import org.cblang.internal.library.time.CbDateTime;
import org.cblang.internal.library.time.CbDateTimeKind;
import org.cblang.internal.library.time.CbDateTimeOffset;
import org.cblang.internal.library.time.CbDayOfWeek;
import org.cblang.internal.library.time.CbTimeOnly;
import org.cblang.internal.library.time.CbTimeSpan;
import org.cblang.internal.library.time.TickValue;
import org.cblang.internal.library.time.Ticks;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** What a date's text said, and the value of each type that this comes to. */
final class DateFields {
  static final int NONE = TextCursor.NONE;

  int year = NONE;
  int month = NONE;
  int day = NONE;
  int dayOfWeek = NONE;
  int hour = NONE;
  int minute = NONE;
  int second = NONE;
  int fraction = NONE;

  /** 0 for AM, and 1 for PM. */
  int half = NONE;

  boolean hasOffset;
  long offset;

  /** Whether the text named UTC, which an offset of zero does not. */
  boolean isUtc;

  boolean hasDate() {
    return year != NONE || month != NONE || day != NONE;
  }

  boolean hasTime() {
    return hour != NONE || minute != NONE || second != NONE || fraction != NONE;
  }

  /** Tells whether the offset is a possible one, and the only one. */
  boolean setOffset(boolean negative, int hours, int minutes) {
    long size = hours * Ticks.PER_HOUR + minutes * Ticks.PER_MINUTE;
    long given = negative ? -size : size;
    boolean agrees = !hasOffset || offset == given;
    hasOffset = true;
    offset = given;
    return agrees
        && hours != NONE
        && minutes != NONE
        && minutes < 60
        && size <= CbDateTimeOffset.MAX_OFFSET;
  }

  boolean setUtc() {
    isUtc = true;
    return setOffset(false, 0, 0);
  }

  /** Returns the value of a date or time type, or null if the fields make none. */
  @Nullable TickValue<?> toValue(Budget budget, Class<?> type, CbDateTimeStyles styles) {
    long time = timeOfDay();
    if (time == NONE) {
      return null;
    }
    if (type == CbTimeOnly.class) {
      return hasDate() || hasOffset ? null : CbTimeOnly.create(time % Ticks.PER_DAY);
    }
    long date = midnight(budget, styles, type == CbDateTimeOffset.class);
    if (date == NONE) {
      return null;
    }
    if (type == CbDateOnly.class) {
      return hasTime() || hasOffset ? null : CbDateOnly.FromDateTime(CbDateTime.unspecified(date));
    }
    if (!Ticks.isDate(date + time)) {
      return null;
    }
    CbDateTime written = CbDateTime.unspecified(date + time);
    return type == CbDateTime.class
        ? toDateTime(budget, written, styles)
        : toDateTimeOffset(budget, written, styles);
  }

  private long timeOfDay() {
    if (hour > 23 || minute > 59 || second > 59) {
      return NONE;
    }
    return Ticks.ofTime(Math.max(hour, 0), Math.max(minute, 0), Math.max(second, 0), 0, 0)
        + Math.max(fraction, 0);
  }

  /** A missing date is today, a missing year this one, and a missing month or day the first. */
  private long midnight(Budget budget, CbDateTimeStyles styles, boolean keepsOffset) {
    LocalDate date;
    if (!hasDate()) {
      date =
          styles.has(CbDateTimeStyles.NoCurrentDateDefault)
              ? Ticks.toDate(0)
              : today(budget, styles, keepsOffset);
    } else {
      int y = year != NONE ? year : today(budget, styles, keepsOffset).getYear();
      int m = month != NONE ? month : 1;
      int d = day != NONE ? day : 1;
      if (y < 1 || y > Ticks.MAX_YEAR || m < 1 || m > 12 || d < 1 || d > Ticks.daysInMonth(y, m)) {
        return NONE;
      }
      date = LocalDate.of(y, m, d);
    }
    return dayOfWeek == NONE || dayOfWeek == CbDayOfWeek.from(date.getDayOfWeek()).index()
        ? Ticks.of(date)
        : NONE;
  }

  private LocalDate today(Budget budget, CbDateTimeStyles styles, boolean keepsOffset) {
    boolean zoned = keepsOffset && (hasOffset || styles.has(CbDateTimeStyles.AssumeUniversal));
    return Ticks.toDate(
        zoned ? CbDateTime.get_UtcNow(budget).ticks + offset : CbDateTime.get_Now(budget).ticks);
  }

  private @Nullable CbDateTime toDateTime(
      Budget budget, CbDateTime written, CbDateTimeStyles styles) {
    boolean wantsUtc =
        styles.has(CbDateTimeStyles.AdjustToUniversal)
            || (isUtc && styles.has(CbDateTimeStyles.RoundtripKind));
    if (!hasOffset && !styles.has(CbDateTimeStyles.AssumeUniversal)) {
      if (!styles.has(CbDateTimeStyles.AssumeLocal)) {
        return written;
      }
      return wantsUtc
          ? written.ToUniversalTime(budget)
          : CbDateTime.create(written.ticks, CbDateTimeKind.Local);
    }
    // A time without a date lies on the very first day, and wraps rather than leave it.
    long utc = written.ticks - offset + (written.ticks < offset ? Ticks.PER_DAY : 0);
    if (!Ticks.isDate(utc)) {
      return null;
    }
    return wantsUtc ? CbDateTime.utc(utc) : CbDateTime.utc(utc).ToLocalTime(budget);
  }

  private @Nullable CbDateTimeOffset toDateTimeOffset(
      Budget budget, CbDateTime written, CbDateTimeStyles styles) {
    long actual =
        hasOffset || styles.has(CbDateTimeStyles.AssumeUniversal) ? offset : written.offset(budget);
    if (!Ticks.isDate(written.ticks - actual)) {
      return null;
    }
    CbDateTimeOffset value = CbDateTimeOffset.create(written.ticks, new CbTimeSpan(actual));
    return styles.has(CbDateTimeStyles.AdjustToUniversal) ? value.ToUniversalTime() : value;
  }
}
