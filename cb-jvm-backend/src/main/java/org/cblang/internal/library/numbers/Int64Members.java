package org.cblang.internal.library.numbers;

import java.util.Objects;
import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.exception.CbOverflowException;
import org.cblang.internal.library.core.CbFormatProvider;
import org.cblang.internal.library.formats.IntegerType;
import org.cblang.internal.library.formats.NumberFormat;
import org.cblang.internal.library.formats.NumberParser;
import org.cblang.internal.library.formats.Numeral;
import org.cblang.internal.library.tuples.ValueTuple;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/**
 * The members of {@code long} and {@code ulong}, with {@code TSelf} for either. They work for every
 * {@link IntegerType}, so the narrower types borrow them.
 */
public final class Int64Members {
  private Int64Members() {}

  static IntegerType typeOf(RuntimeType self) {
    return Objects.requireNonNull(IntegerType.ofBox(self.javaClass()));
  }

  @Signature("string ToString()")
  public static String text(Budget budget, RuntimeType self, long x) {
    return NumberFormat.ofInteger(budget, typeOf(self), x, null);
  }

  @Signature("string ToString(string format)")
  public static String format(Budget budget, RuntimeType self, long x, @Nullable String format) {
    return NumberFormat.ofInteger(budget, typeOf(self), x, format);
  }

  @Signature("string ToString(IFormatProvider provider)")
  public static String text(
      Budget budget, RuntimeType self, long x, @Nullable CbFormatProvider provider) {
    return text(budget, self, x);
  }

  @Signature("string ToString(string format, IFormatProvider provider)")
  public static String format(
      Budget budget,
      RuntimeType self,
      long x,
      @Nullable String format,
      @Nullable CbFormatProvider provider) {
    return format(budget, self, x, format);
  }

  @Signature("int CompareTo(TSelf value)")
  public static int compare(RuntimeType self, long x, long y) {
    IntegerType type = typeOf(self);
    return type.bits < Integer.SIZE ? (int) (x - y) : type.compare(x, y);
  }

  @Signature("int CompareTo(object value)")
  public static int compareToObject(RuntimeType self, long x, @Nullable Object other) {
    return other == null
        ? 1
        : compare(self, x, ((Number) Scalar.requireSameType(self.javaClass(), other)).longValue());
  }

  @Signature("bool Equals(TSelf obj)")
  public static boolean equal(long x, long y) {
    return x == y;
  }

  @Signature("bool Equals(object obj)")
  public static boolean equalsObject(RuntimeType self, long x, @Nullable Object other) {
    return other instanceof Number number && self.is(number.getClass()) && number.longValue() == x;
  }

  @Signature("static TSelf Parse(string s)")
  public static long parse(Budget budget, RuntimeType self, @Nullable String s) {
    return NumberParser.parseInteger(budget, typeOf(self), s, Numeral.INTEGER);
  }

  @Signature("static TSelf Parse(string s, IFormatProvider provider)")
  public static long parse(
      Budget budget, RuntimeType self, @Nullable String s, @Nullable CbFormatProvider provider) {
    return parse(budget, self, s);
  }

  @Signature("static TSelf Parse(string s, NumberStyles style, IFormatProvider provider = null)")
  public static long parse(
      Budget budget,
      RuntimeType self,
      @Nullable String s,
      CbNumberStyles style,
      @Nullable CbFormatProvider provider) {
    return NumberParser.parseInteger(budget, typeOf(self), s, style.flags());
  }

  @Signature("static TSelf Abs(TSelf value)")
  public static long abs(RuntimeType self, long x) {
    return typeOf(self).isNegative(x) ? negate(typeOf(self), x) : x;
  }

  @Signature("static int Sign(TSelf value)")
  public static int sign(RuntimeType self, long x) {
    return typeOf(self).compare(x, 0);
  }

  @Signature("static TSelf CopySign(TSelf value, TSelf sign)")
  public static long copySign(RuntimeType self, long x, long y) {
    IntegerType type = typeOf(self);
    return type.isNegative(x) == type.isNegative(y) ? x : negate(type, x);
  }

  @Signature("static TSelf Max(TSelf x, TSelf y)")
  public static long max(RuntimeType self, long x, long y) {
    return typeOf(self).compare(x, y) < 0 ? y : x;
  }

  @Signature("static TSelf Min(TSelf x, TSelf y)")
  public static long min(RuntimeType self, long x, long y) {
    return typeOf(self).compare(x, y) < 0 ? x : y;
  }

  @Signature("static TSelf Clamp(TSelf value, TSelf min, TSelf max)")
  public static long clamp(RuntimeType self, long x, long min, long max) {
    CbMath.requireOrdered(typeOf(self).compare(min, max) <= 0);
    return min(self, max(self, x, min), max);
  }

  @Signature("static TSelf MaxMagnitude(TSelf x, TSelf y)")
  public static long maxMagnitude(RuntimeType self, long x, long y) {
    int order = Long.compareUnsigned(size(self, x), size(self, y));
    return order == 0 ? max(self, x, y) : order > 0 ? x : y;
  }

  @Signature("static TSelf MinMagnitude(TSelf x, TSelf y)")
  public static long minMagnitude(RuntimeType self, long x, long y) {
    return maxMagnitude(self, x, y) == x ? y : x;
  }

  @Signature("static (TSelf Quotient, TSelf Remainder) DivRem(TSelf left, TSelf right)")
  public static Object divRem(Budget budget, RuntimeType self, long x, long y) {
    IntegerType type = typeOf(self);
    long quotient =
        !type.isSigned
            ? Long.divideUnsigned(x, y)
            : y == -1 && type.bits >= Integer.SIZE ? negate(type, x) : x / y;
    return ValueTuple.pair(budget, self, type.box(type.wrap(quotient)), type.box(x - quotient * y));
  }

  @Signature("static bool IsEvenInteger(TSelf value)")
  public static boolean isEven(long x) {
    return (x & 1) == 0;
  }

  @Signature("static bool IsOddInteger(TSelf value)")
  public static boolean isOdd(long x) {
    return (x & 1) != 0;
  }

  @Signature("static bool IsNegative(TSelf value)")
  public static boolean isNegative(RuntimeType self, long x) {
    return typeOf(self).isNegative(x);
  }

  @Signature("static bool IsPositive(TSelf value)")
  public static boolean isPositive(RuntimeType self, long x) {
    return !isNegative(self, x);
  }

  @Signature("static bool IsPow2(TSelf value)")
  public static boolean isPow2(RuntimeType self, long x) {
    return isPositive(self, x) && Long.bitCount(x) == 1;
  }

  @Signature("static TSelf Log2(TSelf value)")
  public static long log2(RuntimeType self, long x) {
    if (isNegative(self, x)) {
      throw new CbArgumentOutOfRangeException("value", "Non-negative number required.");
    }
    return CbBitOperations.log2(x);
  }

  @Signature("static TSelf PopCount(TSelf value)")
  public static long popCount(RuntimeType self, long x) {
    return Long.bitCount(typeOf(self).bitsOf(x));
  }

  @Signature("static TSelf LeadingZeroCount(TSelf value)")
  public static long leadingZeros(RuntimeType self, long x) {
    IntegerType type = typeOf(self);
    return (long) Long.numberOfLeadingZeros(type.bitsOf(x)) - (Long.SIZE - type.bits);
  }

  @Signature("static TSelf TrailingZeroCount(TSelf value)")
  public static long trailingZeros(RuntimeType self, long x) {
    return Math.min(Long.numberOfTrailingZeros(x), typeOf(self).bits);
  }

  @Signature("static TSelf RotateLeft(TSelf value, int rotateAmount)")
  public static long rotateLeft(RuntimeType self, long x, int amount) {
    IntegerType type = typeOf(self);
    int places = amount & (type.bits - 1);
    return type.wrap((x << places) | (type.bitsOf(x) >>> (type.bits - places)));
  }

  @Signature("static TSelf RotateRight(TSelf value, int rotateAmount)")
  public static long rotateRight(RuntimeType self, long x, int amount) {
    return rotateLeft(self, x, -amount);
  }

  @Signature("static TSelf CreateChecked<TOther>(TOther value)")
  public static long createChecked(RuntimeType self, RuntimeType source, @Nullable Object value) {
    return AnyNumber.toInteger(typeOf(self), value, /* saturating= */ false);
  }

  @Signature("static TSelf CreateSaturating<TOther>(TOther value)")
  public static long createSaturating(
      RuntimeType self, RuntimeType source, @Nullable Object value) {
    return AnyNumber.toInteger(typeOf(self), value, /* saturating= */ true);
  }

  @Signature("static TSelf CreateTruncating<TOther>(TOther value)")
  public static long createTruncating(
      RuntimeType self, RuntimeType source, @Nullable Object value) {
    return AnyNumber.truncate(typeOf(self), value);
  }

  private static long size(RuntimeType self, long x) {
    return isNegative(self, x) ? -x : x;
  }

  static long negate(IntegerType type, long x) {
    if (x == type.min) {
      throw new CbOverflowException(
          "Negating the minimum value of a twos complement number is invalid.");
    }
    return -x;
  }
}
