package org.cblang.internal.library.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/**
 * Writes reals with the fewest digits that read back the same. {@link Double#toString} does so only
 * from JDK 19, so its digits are trusted only when there are too few of them to be wrong.
 */
public final class RealText {
  /** No two decimals of up to this many digits round to the same normal value. */
  private static final int DOUBLE_DIGITS = 15;

  private static final int FLOAT_DIGITS = 6;

  /** .NET writes a float with more integer digits than this with an exponent. */
  private static final int FLOAT_PLAIN_DIGITS = 7;

  private static final int MIN_PLAIN_EXPONENT = -4;

  private RealText() {}

  public static String of(double value) {
    if (!Double.isFinite(value) || value == 0) {
      return special(value);
    }
    if (value == (int) value) {
      return Integer.toString((int) value);
    }
    return dotNetStyle(shortest(value, false), DOUBLE_DIGITS);
  }

  public static String of(float value) {
    return !Float.isFinite(value) || value == 0
        ? special(value)
        : dotNetStyle(shortest(value, true), FLOAT_PLAIN_DIGITS);
  }

  /** Lays the digits out as {@link Float#toString} does. */
  public static String javaStyle(float value) {
    if (!Float.isFinite(value) || Math.abs(value) < Float.MIN_NORMAL) {
      return Float.toString(value);
    }
    BigDecimal digits = shortest(value, true);
    int exponent = exponent(digits);
    boolean plain = exponent > MIN_PLAIN_EXPONENT && exponent < FLOAT_PLAIN_DIGITS;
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

  private static String dotNetStyle(BigDecimal digits, int plainDigits) {
    int exponent = exponent(digits);
    if (exponent >= MIN_PLAIN_EXPONENT && exponent < Math.max(plainDigits, digits.precision())) {
      return digits.toPlainString();
    }
    int size = Math.abs(exponent);
    return digits.scaleByPowerOfTen(-exponent).toPlainString()
        + (exponent < 0 ? "E-" : "E+")
        + (size < 10 ? "0" : "")
        + size;
  }
}
