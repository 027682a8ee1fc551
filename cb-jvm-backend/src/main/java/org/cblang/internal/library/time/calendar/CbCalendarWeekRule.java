package org.cblang.internal.library.time.calendar;

import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.signature.Signature;

/** Which week is a year's first. */
@Signature("enum System.Globalization.CalendarWeekRule")
public final class CbCalendarWeekRule extends CbEnum {
  public static final CbCalendarWeekRule FirstDay = new CbCalendarWeekRule(0);
  public static final CbCalendarWeekRule FirstFullWeek = new CbCalendarWeekRule(1);
  public static final CbCalendarWeekRule FirstFourDayWeek = new CbCalendarWeekRule(2);

  private static final CbCalendarWeekRule[] NAMED = {FirstDay, FirstFullWeek, FirstFourDayWeek};

  private CbCalendarWeekRule(long value) {
    super(value);
  }

  public static CbCalendarWeekRule of(long value) {
    return value >= 0 && value < NAMED.length ? NAMED[(int) value] : new CbCalendarWeekRule(value);
  }
}
