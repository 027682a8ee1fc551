package org.cblang.internal.library.numbers;

import java.math.BigInteger;
import org.cblang.internal.exception.CbNotSupportedException;
import org.cblang.internal.library.formats.IntegerType;
import org.cblang.internal.runtime.values.CbUInt64;
import org.jspecify.annotations.Nullable;

/** Converts a boxed number of any type, or a {@code char}, as the {@code Create} methods do. */
public final class AnyNumber {
  private AnyNumber() {}

  public static long toInteger(IntegerType type, @Nullable Object value, boolean saturating) {
    if (saturating
        && (value instanceof Double || value instanceof Float)
        && !Double.isFinite(toDouble(value))) {
      return toDouble(value) > 0 ? type.max : toDouble(value) < 0 ? type.min : 0;
    }
    return fit(type, toBigInteger(value), saturating);
  }

  static long fit(IntegerType type, BigInteger whole, boolean saturating) {
    boolean negative = whole.signum() < 0;
    if (whole.abs().bitLength() <= Long.SIZE && type.holds(negative, whole.abs().longValue())) {
      return whole.longValue();
    }
    if (!saturating) {
      throw type.overflow();
    }
    return negative ? type.min : type.max;
  }

  /** An integer loses its upper bits, but a number that may have a fraction saturates. */
  static long truncate(IntegerType type, @Nullable Object value) {
    return value instanceof Double || value instanceof Float || value instanceof CbDecimal
        ? toInteger(type, value, /* saturating= */ true)
        : type.wrap(toBigInteger(value).longValue());
  }

  static BigInteger toBigInteger(@Nullable Object value) {
    if (value instanceof CbBigInteger big) {
      return big.toBigInteger();
    }
    if (value instanceof Double || value instanceof Float) {
      return BigIntegerConversions.truncate(toDouble(value));
    }
    return toDecimal(value).toBigDecimal().toBigInteger();
  }

  public static CbDecimal toDecimal(@Nullable Object value) {
    if (value instanceof CbDecimal decimal) {
      return decimal;
    }
    if (value instanceof CbBigInteger big) {
      return BigIntegerConversions.toDecimal(big);
    }
    if (value instanceof Double || value instanceof Float) {
      return value instanceof Float single
          ? Decimals.of(single.floatValue())
          : Decimals.of(toDouble(value));
    }
    long bits = number(value).longValue();
    return value instanceof CbUInt64 ? Decimals.ofUnsigned(bits) : Decimals.of(bits);
  }

  public static double toDouble(@Nullable Object value) {
    if (value instanceof CbDecimal decimal) {
      return Decimals.toDouble(decimal);
    }
    return value instanceof CbBigInteger big
        ? BigIntegerConversions.toDouble(big)
        : number(value).doubleValue();
  }

  public static float toFloat(@Nullable Object value) {
    return value instanceof Number number ? number.floatValue() : (float) toDouble(value);
  }

  private static Number number(@Nullable Object value) {
    if (value instanceof Character c) {
      return (int) c;
    }
    if (value instanceof Number number) {
      return number;
    }
    throw new CbNotSupportedException("The value is not a number.");
  }
}
