package org.cblang.internal.library.numbers;

import static org.cblang.internal.library.numbers.CbDecimal.MAX_SCALE;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.cblang.internal.exception.CbDivideByZeroException;
import org.cblang.internal.exception.CbOverflowException;
import org.cblang.internal.runtime.Arithmetic;
import org.jspecify.annotations.Nullable;

/**
 * The operators and conversions of {@code decimal}, as compiled code calls them. Digits that fit in
 * a {@code long} are worked there; all else is worked exactly by {@link BigDecimal} and then
 * rounded once.
 */
public final class Decimals {
  /** The most digits that 96 bits can hold. */
  static final int MAX_DIGITS = 29;

  private static final int LONG_DIGITS = 18;

  /** A product of small digits with more decimals than this is a plain zero. */
  private static final int MAX_PRODUCT_SCALE = 47;

  private static final long[] POWERS = new long[LONG_DIGITS + 1];

  static {
    POWERS[0] = 1;
    for (int i = 1; i < POWERS.length; i++) {
      POWERS[i] = 10 * POWERS[i - 1];
    }
  }

  private Decimals() {}

  /** Makes a constant from its 96 bits of digits, its scale of 0 to 28, and its sign. */
  public static CbDecimal constant(long low, int high, int scale, boolean negative) {
    return new CbDecimal(low, high, scale, negative);
  }

  public static CbDecimal of(long value) {
    return new CbDecimal(Math.abs(value), 0, 0, value < 0);
  }

  public static CbDecimal ofUnsigned(long value) {
    return new CbDecimal(value, 0, 0, false);
  }

  public static CbDecimal of(double value) {
    return DecimalReals.toDecimal(value, DecimalReals.DOUBLE_DIGITS);
  }

  public static CbDecimal of(float value) {
    return DecimalReals.toDecimal(value, DecimalReals.FLOAT_DIGITS);
  }

  /** Rounds half to even where there are too many decimals, and overflows if it is too large. */
  public static CbDecimal of(BigDecimal value) {
    int scale = value.scale();
    if (scale >= 0 && scale <= MAX_SCALE && value.precision() <= LONG_DIGITS) {
      // Unlike unscaledValue, this makes no BigInteger.
      long digits = value.scaleByPowerOfTen(scale).longValue();
      return new CbDecimal(Math.abs(digits), 0, scale, digits < 0);
    }
    return requireFits(fit(value.abs(), value.signum() < 0));
  }

  public static double toDouble(CbDecimal value) {
    return DecimalReals.toDouble(value);
  }

  public static float toFloat(CbDecimal value) {
    return (float) toDouble(value);
  }

  /** Truncates to an integer of the given range. */
  public static long toInteger(CbDecimal value, long min, long max) {
    CbDecimal whole = round(value, 0, RoundingMode.DOWN);
    long signed = whole.negative ? -whole.low : whole.low;
    if (whole.high != 0 || Long.signum(signed) != whole.signum()) {
      throw new CbOverflowException();
    }
    return Arithmetic.checkRange(signed, min, max);
  }

  public static long toUnsignedLong(CbDecimal value) {
    CbDecimal whole = round(value, 0, RoundingMode.DOWN);
    if (whole.high != 0 || whole.signum() < 0) {
      throw new CbOverflowException();
    }
    return whole.low;
  }

  public static CbDecimal negate(CbDecimal value) {
    return value.withSign(!value.negative);
  }

  public static CbDecimal add(CbDecimal a, CbDecimal b) {
    return add(a, b, b.negative);
  }

  public static CbDecimal subtract(CbDecimal a, CbDecimal b) {
    return add(a, b, !b.negative);
  }

  private static CbDecimal add(CbDecimal a, CbDecimal b, boolean bNegative) {
    int scale = Math.max(a.scale, b.scale);
    long x = digitsAt(a, scale);
    long y = digitsAt(b, scale);
    if ((x | y) < 0) {
      return addWide(a, b, bNegative);
    }
    if (a.negative == bNegative) {
      return new CbDecimal(x + y, 0, scale, bNegative);
    }
    boolean negative = x == y ? zeroIsNegative(a, b, bNegative) : x > y ? a.negative : bNegative;
    return new CbDecimal(Math.abs(x - y), 0, scale, negative);
  }

  /** Returns the digits at a scale that is no smaller, or a negative number if they do not fit. */
  private static long digitsAt(CbDecimal value, int scale) {
    int shift = scale - value.scale;
    if (value.high != 0 || shift > LONG_DIGITS) {
      return -1;
    }
    if (shift == 0) {
      return value.low;
    }
    return Math.multiplyHigh(value.low, POWERS[shift]) == 0 ? value.low * POWERS[shift] : -1;
  }

  private static CbDecimal addWide(CbDecimal a, CbDecimal b, boolean bNegative) {
    BigDecimal sum = a.toBigDecimal().add(b.withSign(bNegative).toBigDecimal());
    return sum.signum() == 0 ? of(sum).withSign(zeroIsNegative(a, b, bNegative)) : of(sum);
  }

  /** What cancels out has the sign of the operand with fewer decimals; of zeros, the other's. */
  private static boolean zeroIsNegative(CbDecimal a, CbDecimal b, boolean bNegative) {
    boolean followsLeft = a.scale == b.scale || (a.scale < b.scale) != a.isZero();
    return followsLeft ? a.negative : bNegative;
  }

  public static CbDecimal multiply(CbDecimal a, CbDecimal b) {
    int scale = a.scale + b.scale;
    if ((a.high | b.high) == 0 && (a.low | b.low) >= 0 && scale <= MAX_SCALE) {
      long high = Math.multiplyHigh(a.low, b.low);
      long low = a.low * b.low;
      if (high >>> Integer.SIZE == 0 && (low | high) != 0) {
        return new CbDecimal(low, (int) high, scale, a.negative != b.negative);
      }
    }
    return multiplyWide(a, b);
  }

  private static CbDecimal multiplyWide(CbDecimal a, CbDecimal b) {
    boolean small = (a.high | b.high) == 0 && (a.low | b.low) >>> Integer.SIZE == 0;
    if (small ? a.scale + b.scale > MAX_PRODUCT_SCALE : a.isZero() || b.isZero()) {
      return CbDecimal.DEFAULT;
    }
    return requireFits(fit(a.magnitude().multiply(b.magnitude()), a.negative != b.negative));
  }

  public static CbDecimal divide(CbDecimal a, CbDecimal b) {
    requireDivisor(b);
    return DecimalDivision.divide(a, b);
  }

  /** Has the dividend's sign and the larger scale, but a smaller dividend is unchanged. */
  public static CbDecimal remainder(CbDecimal a, CbDecimal b) {
    requireDivisor(b);
    if (compareMagnitudes(a, b) < 0) {
      return a;
    }
    int scale = Math.max(a.scale, b.scale);
    long x = digitsAt(a, scale);
    long y = digitsAt(b, scale);
    if ((x | y) >= 0) {
      return new CbDecimal(x % y, 0, scale, a.negative);
    }
    BigInteger dividend = a.magnitude().setScale(scale).unscaledValue();
    return pack(dividend.mod(b.magnitude().setScale(scale).unscaledValue()), scale, a.negative);
  }

  private static void requireDivisor(CbDecimal divisor) {
    if (divisor.isZero()) {
      throw new CbDivideByZeroException();
    }
  }

  /** Returns -1, 0 or 1. */
  public static int compare(CbDecimal a, CbDecimal b) {
    int sign = a.signum();
    return sign == b.signum() ? sign * compareMagnitudes(a, b) : Integer.compare(sign, b.signum());
  }

  static int compareMagnitudes(CbDecimal a, CbDecimal b) {
    int scale = Math.max(a.scale, b.scale);
    long x = digitsAt(a, scale);
    long y = digitsAt(b, scale);
    return (x | y) >= 0 ? Long.compare(x, y) : a.magnitude().compareTo(b.magnitude());
  }

  /** Rounds to so many decimals, and never adds any. */
  public static CbDecimal round(CbDecimal value, int places, RoundingMode mode) {
    if (value.scale <= places) {
      return value;
    }
    BigInteger digits = value.toBigDecimal().setScale(places, mode).unscaledValue();
    return pack(digits.abs(), places, value.negative);
  }

  /** Rounds at the largest scale at which the digits fit. Returns null if there is none. */
  static @Nullable CbDecimal fit(BigDecimal magnitude, boolean negative) {
    long wholeDigits = (long) magnitude.precision() - magnitude.scale();
    if (magnitude.signum() == 0 || wholeDigits < -MAX_SCALE) {
      return new CbDecimal(0, 0, Math.min(Math.max(magnitude.scale(), 0), MAX_SCALE), negative);
    }
    long largest =
        Math.min(Math.min(Math.max(magnitude.scale(), 0), MAX_SCALE), MAX_DIGITS - wholeDigits);
    for (int scale = (int) Math.max(largest, -1); scale >= 0; scale--) {
      BigInteger digits = magnitude.setScale(scale, RoundingMode.HALF_EVEN).unscaledValue();
      if (digits.bitLength() <= CbDecimal.BITS) {
        return pack(digits, scale, negative);
      }
    }
    return null;
  }

  static CbDecimal pack(BigInteger digits, int scale, boolean negative) {
    int high = digits.bitLength() <= Long.SIZE ? 0 : digits.shiftRight(Long.SIZE).intValue();
    return new CbDecimal(digits.longValue(), high, scale, negative);
  }

  static CbDecimal requireFits(@Nullable CbDecimal value) {
    if (value == null) {
      throw overflow();
    }
    return value;
  }

  static CbOverflowException overflow() {
    return new CbOverflowException("The value does not fit in a Decimal.");
  }
}
