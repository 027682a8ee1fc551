package org.cblang.internal.library.formats;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.cblang.internal.library.support.BigArithmetic;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** Writes each kind of number in .NET's standard and custom formats, in the invariant culture. */
public final class NumberFormat {
  /** What working out a real's digits costs, for a value near one. */
  private static final int REAL_STEPS = 32;

  private NumberFormat() {}

  /** Writes the box of a built-in integer or real, or one of the host's numbers. */
  public static String format(Budget budget, Number number, @Nullable String format) {
    IntegerType type = IntegerType.ofBox(number.getClass());
    if (type != null) {
      return ofInteger(budget, type, number.longValue(), format);
    }
    if (number instanceof BigInteger big) {
      return ofBigInteger(budget, big, format);
    }
    if (number instanceof BigDecimal exact) {
      Costs.text(budget, exact.precision() + Math.abs((long) exact.scale()));
      return ofDecimal(budget, exact, format);
    }
    return ofReal(budget, number.doubleValue(), number instanceof Float, format);
  }

  public static String ofInteger(
      Budget budget, IntegerType type, long value, @Nullable String format) {
    if (format == null || format.isEmpty()) {
      return Costs.made(budget, type.text(value));
    }
    boolean negative = type.isSigned && value < 0;
    String size = Long.toUnsignedString(negative ? -value : value);
    StandardFormat standard = parse(budget, format);
    if (standard != null && (standard.letter == 'X' || standard.letter == 'B')) {
      long bits = type.bitsOf(value);
      return standard.padded(
          budget,
          false,
          standard.letter == 'X' ? Long.toHexString(bits) : Long.toBinaryString(bits),
          '0');
    }
    if (standard != null
        && (standard.letter == 'D' || (standard.isGeneral() && standard.precision <= 0))) {
      return standard.padded(budget, negative, size, '0');
    }
    return exact(budget, Digits.of(size, size.length()), negative, standard, format);
  }

  public static String ofDecimal(Budget budget, BigDecimal value, @Nullable String format) {
    StandardFormat standard = parse(budget, format);
    if (standard != null && standard.isGeneral() && standard.precision <= 0) {
      if (standard.precision == StandardFormat.NO_PRECISION) {
        return Costs.made(budget, value.toPlainString());
      }
      return standard.general(budget, Digits.of(value), value.signum() < 0, value.precision());
    }
    return exact(budget, Digits.of(value), value.signum() < 0, standard, format);
  }

  public static String ofBigInteger(Budget budget, BigInteger value, @Nullable String format) {
    StandardFormat standard = parse(budget, format);
    boolean negative = value.signum() < 0;
    if (standard != null && (standard.letter == 'X' || standard.letter == 'B')) {
      int radix = standard.letter == 'X' ? 16 : 2;
      return standard.padded(
          budget,
          false,
          twosComplement(budget, value, radix),
          negative ? Character.forDigit(radix - 1, radix) : '0');
    }
    String size = BigArithmetic.print(budget, value.abs());
    if (standard != null && (standard.letter == 'D' || standard.isGeneral())) {
      return standard.padded(budget, negative, size, '0');
    }
    return exact(budget, Digits.of(size, size.length()), negative, standard, format);
  }

  /** Returns the fewest digits whose first bit is the sign. */
  private static String twosComplement(Budget budget, BigInteger value, int radix) {
    int width = Integer.numberOfTrailingZeros(radix);
    int count = value.bitLength() / width + 1;
    Costs.text(budget, 2L * count);
    byte[] bytes = value.toByteArray();
    StringBuilder digits = new StringBuilder(count);
    for (int bit = (count - 1) * width; bit >= 0; bit -= width) {
      int digit = (bytes[bytes.length - 1 - bit / Byte.SIZE] >> (bit % Byte.SIZE)) & (radix - 1);
      digits.append(Character.forDigit(digit, radix));
    }
    return digits.toString();
  }

  private static String exact(
      Budget budget,
      Digits digits,
      boolean negative,
      @Nullable StandardFormat standard,
      @Nullable String format) {
    return standard == null
        ? CustomFormat.apply(budget, String.valueOf(format), digits, negative, false)
        : standard.apply(budget, digits, negative, false);
  }

  /**
   * A standard format rounds the exact binary value, a tie to even. A custom one first takes the
   * digits that the type is sure of, and rounds those away from zero.
   */
  public static String ofReal(
      Budget budget, double value, boolean single, @Nullable String format) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    budget.steps(REAL_STEPS + (value == 0 ? 0 : Math.abs(Math.getExponent(value))));
    boolean negative = Double.doubleToRawLongBits(value) < 0;
    StandardFormat standard = parse(budget, format);
    if (standard != null
        && (standard.letter == 'R' || (standard.letter == 'G' && standard.precision <= 0))) {
      return RealText.of(budget, value, single, standard);
    }
    BigDecimal exact = new BigDecimal(value);
    if (standard == null) {
      Digits sure =
          significant(exact, single ? RealText.FLOAT_PRECISION : RealText.DOUBLE_PRECISION);
      return CustomFormat.apply(budget, String.valueOf(format), sure, negative, true);
    }
    Digits digits =
        switch (standard.letter) {
          case 'E' -> significant(exact, standard.scientificDigits());
          case 'G' -> significant(exact, standard.precision);
          default ->
              Digits.of(
                  exact.setScale(
                      Math.min(standard.decimals(), exact.scale()), RoundingMode.HALF_EVEN));
        };
    return standard.apply(budget, digits, negative, true);
  }

  private static Digits significant(BigDecimal exact, int count) {
    return Digits.of(exact.round(new MathContext(count, RoundingMode.HALF_EVEN)));
  }

  private static @Nullable StandardFormat parse(Budget budget, @Nullable String format) {
    Costs.compare(budget, format);
    return StandardFormat.parse(format);
  }
}
