package org.cblang.internal.library.numbers;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.cblang.internal.library.formats.NumberFormat;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/**
 * {@code decimal}: a sign, 96 bits of digits, and how many of those follow the point. {@link
 * Decimals} has its operators.
 */
@Signature(
    "struct System.Decimal : IComparable, IComparable<decimal>, IEquatable<decimal>, IFormattable")
public final class CbDecimal extends Scalar<CbDecimal> {
  static final int BITS = 96;
  static final int MAX_SCALE = 28;

  public static final CbDecimal DEFAULT = new CbDecimal(0, 0, 0, false);

  final long low;
  final int high;
  final byte scale;

  /** Also holds for a zero, which shows it only when converted to a real. */
  final boolean negative;

  CbDecimal(long low, int high, int scale, boolean negative) {
    this.low = low;
    this.high = high;
    this.scale = (byte) scale;
    this.negative = negative;
  }

  boolean isZero() {
    return (low | high) == 0;
  }

  /** Tells whether the digits fit in a {@code long}, so that {@link #low} is all of them. */
  boolean isCompact() {
    return high == 0 && low >= 0;
  }

  public int signum() {
    return isZero() ? 0 : negative ? -1 : 1;
  }

  CbDecimal withSign(boolean isNegative) {
    return isNegative == negative ? this : new CbDecimal(low, high, scale, isNegative);
  }

  BigDecimal magnitude() {
    if (isCompact()) {
      return BigDecimal.valueOf(low, scale);
    }
    byte[] bytes = new byte[BITS / Byte.SIZE];
    for (int i = 0; i < bytes.length; i++) {
      bytes[bytes.length - 1 - i] =
          (byte) (i < Long.BYTES ? low >> (Byte.SIZE * i) : high >> (Byte.SIZE * i));
    }
    return new BigDecimal(new BigInteger(1, bytes), scale);
  }

  public BigDecimal toBigDecimal() {
    return negative ? magnitude().negate() : magnitude();
  }

  @Override
  public int compareTo(CbDecimal other) {
    return Decimals.compare(this, other);
  }

  @Override
  protected int hash() {
    if (!isCompact()) {
      BigDecimal plain = toBigDecimal().stripTrailingZeros();
      plain = plain.setScale(Math.max(plain.scale(), 0));
      BigInteger digits = plain.unscaledValue();
      return mix(
          digits.longValue() + 31 * digits.abs().shiftRight(Long.SIZE).longValue(), plain.scale());
    }
    long digits = low;
    int places = scale;
    for (; places > 0 && digits % 10 == 0; places--) {
      digits /= 10;
    }
    return mix(negative ? -digits : digits, places);
  }

  private static int mix(long digits, int places) {
    return 31 * Long.hashCode(digits) + places;
  }

  @Override
  public String format(Budget budget, @Nullable String format) {
    return NumberFormat.ofDecimal(budget, toBigDecimal(), format);
  }
}
