package org.cblang.internal.library.numbers;

import static org.cblang.internal.library.numbers.CbDecimal.MAX_SCALE;

import java.math.BigDecimal;
import org.cblang.internal.runtime.Arithmetic;

/**
 * Converts between {@code decimal} and the reals. .NET works both ways in {@code double}
 * arithmetic, so the last digit is not always the nearest, and exact arithmetic would give other
 * answers.
 */
final class DecimalReals {
  static final int DOUBLE_DIGITS = 15;
  static final int FLOAT_DIGITS = 7;

  /** The logarithm of two to base ten, in units of 2^-16. */
  private static final int LOG10_OF_2 = 19728;

  /** Below two to this power, a value is less than half of the smallest decimal. */
  private static final int MIN_EXPONENT = -94;

  @SuppressWarnings("FloatingPointLiteralPrecision") // The nearest double is what .NET uses too.
  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22, 1e23, 1e24, 1e25, 1e26, 1e27, 1e28
  };

  private DecimalReals() {}

  static double powerOfTen(int exponent) {
    return POWERS[exponent];
  }

  static double toDouble(CbDecimal value) {
    double digits =
        Arithmetic.unsignedToDouble(value.low)
            + 0x1p64 * (double) Integer.toUnsignedLong(value.high);
    double size = digits / POWERS[value.scale];
    return value.negative ? -size : size;
  }

  /** Keeps so many significant digits, without trailing zeros after the point. */
  static CbDecimal toDecimal(double value, int precision) {
    int exponent = Math.getExponent(value) + 1;
    if (exponent < MIN_EXPONENT) {
      return CbDecimal.DEFAULT;
    }
    if (exponent > CbDecimal.BITS) {
      throw Decimals.overflow();
    }
    double size = Math.abs(value);
    int scale = Math.min(MAX_SCALE, precision - 1 - ((exponent * LOG10_OF_2) >> 16));
    if (scale == -1 && size < POWERS[precision]) {
      scale = 0;
    }
    double scaled = scale < 0 ? size / POWERS[-scale] : size * POWERS[scale];
    if (scaled < POWERS[precision - 1] && scale < MAX_SCALE) {
      scaled *= 10;
      scale++;
    }
    long digits = (long) Math.rint(scaled);
    if (digits == 0) {
      return CbDecimal.DEFAULT;
    }
    for (; scale > 0 && digits % 10 == 0; scale--) {
      digits /= 10;
    }
    return scale >= 0
        ? new CbDecimal(digits, 0, scale, value < 0)
        : Decimals.of(BigDecimal.valueOf(value < 0 ? -digits : digits, scale));
  }
}
