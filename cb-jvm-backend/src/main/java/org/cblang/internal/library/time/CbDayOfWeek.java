package org.cblang.internal.library.time;

import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.signature.Signature;

/** A day of the week, counted from Sunday. */
@Signature("enum System.DayOfWeek")
public final class CbDayOfWeek extends CbEnum {
  public static final CbDayOfWeek Sunday = new CbDayOfWeek(0);
  public static final CbDayOfWeek Monday = new CbDayOfWeek(1);
  public static final CbDayOfWeek Tuesday = new CbDayOfWeek(2);
  public static final CbDayOfWeek Wednesday = new CbDayOfWeek(3);
  public static final CbDayOfWeek Thursday = new CbDayOfWeek(4);
  public static final CbDayOfWeek Friday = new CbDayOfWeek(5);
  public static final CbDayOfWeek Saturday = new CbDayOfWeek(6);

  private static final CbDayOfWeek[] NAMED = {
    Sunday, Monday, Tuesday, Wednesday, Thursday, Friday, Saturday
  };

  private CbDayOfWeek(long value) {
    super(value);
  }

  public static CbDayOfWeek of(long value) {
    return value >= 0 && value < NAMED.length ? NAMED[(int) value] : new CbDayOfWeek(value);
  }

  public static CbDayOfWeek from(java.time.DayOfWeek day) {
    return NAMED[day.getValue() % NAMED.length];
  }

  public java.time.DayOfWeek toJava() {
    return java.time.DayOfWeek.SUNDAY.plus(index());
  }

  /** Returns the number, which must be that of a day. */
  public int index() {
    return Ticks.require((int) value(), 0, NAMED.length - 1, "dayOfWeek");
  }
}
