package org.cblang.internal.library.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.cblang.internal.runtime.Budget;

/**
 * Writes reals with the fewest digits that read back the same. {@link Double#toString} does so only
 * from JDK 19, so its digits are trusted only when there are too few of them to be wrong.
 */
public final class RealText {
  /** No two decimals of up to this many digits round to the same normal value. */
  private static final int DOUBLE_DIGITS = 15;

  private static final int FLOAT_DIGITS = 6;

  /** The digits that a custom format takes. */
  static final int DOUBLE_PRECISION = 15;

  static final int FLOAT_PRECISION = 7;

  /** The most digits that a value needs. One with more before its point gets an exponent. */
  private static final int MAX_DOUBLE_DIGITS = 17;

  private static final int MAX_FLOAT_DIGITS = 9;

  private static final int MIN_PLAIN_EXPONENT = -4;

  /** What finding the shortest digits costs. */
  public static final int STEPS = 32;

  private RealText() {}

  public static String of(double value) {
    return value == (int) value && value != 0
        ? Integer.toString((int) value)
        : of(Budget.NONE, value, false, StandardFormat.GENERAL);
  }

  public static String of(float value) {
    return of(Budget.NONE, value, true, StandardFormat.GENERAL);
  }

  static String of(Budget budget, double value, boolean single, StandardFormat format) {
    if (!Double.isFinite(value) || value == 0) {
      return special(value);
    }
    Digits digits = Digits.of(shortest(value, single));
    return format.general(budget, digits, value < 0, single ? MAX_FLOAT_DIGITS : MAX_DOUBLE_DIGITS);
  }

  /** Lays the digits out as {@link Float#toString} does. */
  public static String javaStyle(float value) {
    if (!Float.isFinite(value) || Math.abs(value) < Float.MIN_NORMAL) {
      return Float.toString(value);
    }
    BigDecimal digits = shortest(value, true);
    int exponent = exponent(digits);
    boolean plain = exponent > MIN_PLAIN_EXPONENT && exponent < FLOAT_PRECISION;
    String text = (plain ? digits : digits.scaleByPowerOfTen(-exponent)).toPlainString();
    return (text.indexOf('.') < 0 ? text + ".0" : text) + (plain ? "" : "E" + exponent);
  }

  private static String special(double value) {
    if (value == 0) {
      return 1 / value < 0 ? "-0" : "0";
    }
    return Double.toString(value);
  }

  private static BigDecimal shortest(double value, boolean single) {
    int safe = single ? FLOAT_DIGITS : DOUBLE_DIGITS;
    boolean normal = Math.abs(value) >= (single ? Float.MIN_NORMAL : Double.MIN_NORMAL);
    BigDecimal quick =
        new BigDecimal(single ? Float.toString((float) value) : Double.toString(value))
            .stripTrailingZeros();
    if (normal && quick.precision() <= safe) {
      return quick;
    }
    BigDecimal exact = new BigDecimal(value);
    for (int digits = normal ? safe : 1; ; digits++) {
      // Above a power of two the gaps are wider, so the farther neighbour may be the one that fits.
      for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
        BigDecimal candidate = exact.round(new MathContext(digits, mode));
        String text = candidate.toString();
        if ((single ? Float.parseFloat(text) : Double.parseDouble(text)) == value) {
          return candidate.stripTrailingZeros();
        }
      }
    }
  }

  private static int exponent(BigDecimal digits) {
    return digits.precision() - digits.scale() - 1;
  }
}
