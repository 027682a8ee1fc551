package org.cblang.internal.library.numbers;

import static org.cblang.internal.library.numbers.CbDecimal.MAX_SCALE;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A quotient that is exact at the difference of the scales keeps that scale. Any other has as many
 * digits as fit, without trailing zeros.
 */
final class DecimalDivision {
  /** The long division keeps its 96 bits in two halves, so that each has room to grow tenfold. */
  private static final int HALF = CbDecimal.BITS / 2;

  private static final long HALF_MASK = (1L << HALF) - 1;

  private DecimalDivision() {}

  static CbDecimal divide(CbDecimal a, CbDecimal b) {
    boolean negative = a.negative != b.negative;
    boolean small = a.isCompact() && b.isCompact() && b.low <= Long.MAX_VALUE / 10;
    CbDecimal quotient = small ? byDigits(a.low, b.low, a.scale - b.scale, negative) : null;
    return quotient != null ? quotient : wide(a, b, negative);
  }

  /** Returns null where the digits outgrow 96 bits before the point, or by rounding. */
  private static @Nullable CbDecimal byDigits(
      long dividend, long divisor, int firstScale, boolean negative) {
    int scale = firstScale;
    long low = (dividend / divisor) & HALF_MASK;
    long high = (dividend / divisor) >>> HALF;
    long rest = dividend % divisor;
    for (; scale < 0 || (rest != 0 && scale < MAX_SCALE); scale++) {
      long nextLow = 10 * low + 10 * rest / divisor;
      long nextHigh = 10 * high + (nextLow >>> HALF);
      if (nextHigh > HALF_MASK) {
        break;
      }
      low = nextLow & HALF_MASK;
      high = nextHigh;
      rest = 10 * rest % divisor;
    }
    if (2 * rest + (low & 1) > divisor) {
      high += (low + 1) >>> HALF;
      low = (low + 1) & HALF_MASK;
    }
    if (scale < 0 || high > HALF_MASK) {
      return null;
    }
    for (; rest != 0 && scale > 0 && (((high % 10) << HALF) + low) % 10 == 0; scale--) {
      low = (((high % 10) << HALF) + low) / 10;
      high /= 10;
    }
    return new CbDecimal(
        (high << HALF) | low, (int) (high >>> (Long.SIZE - HALF)), scale, negative);
  }

  private static CbDecimal wide(CbDecimal a, CbDecimal b, boolean negative) {
    int natural = Math.max(a.scale - b.scale, 0);
    BigDecimal dividend = a.magnitude();
    BigDecimal divisor = b.magnitude();
    for (int scale = largestScale(Math.abs(Decimals.toDouble(a) / Decimals.toDouble(b)));
        scale >= 0;
        scale--) {
      BigDecimal quotient = dividend.divide(divisor, scale, RoundingMode.HALF_EVEN);
      BigInteger digits = quotient.unscaledValue();
      if (digits.bitLength() > CbDecimal.BITS) {
        continue;
      }
      if (!digits.testBit(0)) {
        boolean exact = quotient.multiply(divisor).compareTo(dividend) == 0;
        int places = Math.max(quotient.stripTrailingZeros().scale(), exact ? natural : 0);
        quotient = quotient.setScale(places, RoundingMode.UNNECESSARY);
      }
      return Decimals.pack(quotient.unscaledValue(), quotient.scale(), negative);
    }
    throw Decimals.overflow();
  }

  /** Returns the largest scale at which a value of about this size may fit, erring upward. */
  private static int largestScale(double size) {
    return (int) Math.min(Math.floor(Math.log10(8e28 / size)), MAX_SCALE);
  }
}
