package org.cblang.internal.library.numbers;

import java.math.RoundingMode;

/** The functions that {@code Math} has for a {@code decimal}, as the type itself does. */
public final class DecimalFunctions {
  private DecimalFunctions() {}

  public static CbDecimal Abs(CbDecimal value) {
    return value.withSign(false);
  }

  public static int Sign(CbDecimal value) {
    return value.signum();
  }

  public static CbDecimal Max(CbDecimal val1, CbDecimal val2) {
    return Decimals.compare(val1, val2) >= 0 ? val1 : val2;
  }

  public static CbDecimal Min(CbDecimal val1, CbDecimal val2) {
    return Decimals.compare(val1, val2) < 0 ? val1 : val2;
  }

  public static CbDecimal Clamp(CbDecimal value, CbDecimal min, CbDecimal max) {
    CbMath.requireOrdered(Decimals.compare(min, max) <= 0);
    return Decimals.compare(value, min) < 0 ? min : Decimals.compare(value, max) > 0 ? max : value;
  }

  public static CbDecimal Floor(CbDecimal d) {
    return Decimals.round(d, 0, RoundingMode.FLOOR);
  }

  public static CbDecimal Ceiling(CbDecimal d) {
    return Decimals.round(d, 0, RoundingMode.CEILING);
  }

  public static CbDecimal Truncate(CbDecimal d) {
    return Decimals.round(d, 0, RoundingMode.DOWN);
  }

  public static CbDecimal Round(CbDecimal d) {
    return Decimals.round(d, 0, RoundingMode.HALF_EVEN);
  }

  public static CbDecimal Round(CbDecimal d, int decimals) {
    return Round(d, decimals, CbMidpointRounding.ToEven);
  }

  public static CbDecimal Round(CbDecimal d, CbMidpointRounding mode) {
    return Round(d, 0, mode);
  }

  public static CbDecimal Round(CbDecimal d, int decimals, CbMidpointRounding mode) {
    return Decimals.round(
        d, DecimalMembers.requireScale(decimals, "decimals"), mode.roundingMode());
  }
}
