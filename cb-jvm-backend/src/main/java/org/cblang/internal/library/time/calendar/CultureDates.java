package org.cblang.internal.library.time.calendar;

import java.util.Objects;
import org.cblang.internal.library.culture.CbCultureInfo;
import org.cblang.internal.signature.Signature;

/** The members of {@code CultureInfo} that concern dates. */
public final class CultureDates {
  private CultureDates() {}

  @Signature("DateTimeFormatInfo DateTimeFormat { get; }")
  public static CbDateTimeFormatInfo format(CbCultureInfo culture) {
    Objects.requireNonNull(culture);
    return CbDateTimeFormatInfo.invariant();
  }

  @Signature("Calendar Calendar { get; }")
  public static CbCalendar calendar(CbCultureInfo culture) {
    return format(culture).get_Calendar();
  }
}
