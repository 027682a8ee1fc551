package org.cblang.internal.library.numbers;

import org.cblang.internal.library.core.CbFormatProvider;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.CbUInt32;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/**
 * The members of the six integer types that a Java {@code int} holds, with {@code TSelf} for each.
 */
public final class Int32Members {
  private Int32Members() {}

  private static long widen(RuntimeType self, int x) {
    return self.javaClass() == CbUInt32.class ? Integer.toUnsignedLong(x) : x;
  }

  @Signature("string ToString()")
  public static String text(Budget budget, RuntimeType self, int x) {
    return Int64Members.text(budget, self, widen(self, x));
  }

  @Signature("string ToString(string format)")
  public static String format(Budget budget, RuntimeType self, int x, @Nullable String format) {
    return Int64Members.format(budget, self, widen(self, x), format);
  }

  @Signature("string ToString(IFormatProvider provider)")
  public static String text(
      Budget budget, RuntimeType self, int x, @Nullable CbFormatProvider provider) {
    return Int64Members.text(budget, self, widen(self, x), provider);
  }

  @Signature("string ToString(string format, IFormatProvider provider)")
  public static String format(
      Budget budget,
      RuntimeType self,
      int x,
      @Nullable String format,
      @Nullable CbFormatProvider provider) {
    return Int64Members.format(budget, self, widen(self, x), format, provider);
  }

  @Signature("int CompareTo(TSelf value)")
  public static int compare(RuntimeType self, int x, int y) {
    return Int64Members.compare(self, widen(self, x), widen(self, y));
  }

  @Signature("int CompareTo(object value)")
  public static int compareToObject(RuntimeType self, int x, @Nullable Object other) {
    return Int64Members.compareToObject(self, widen(self, x), other);
  }

  @Signature("bool Equals(TSelf obj)")
  public static boolean equal(int x, int y) {
    return x == y;
  }

  @Signature("bool Equals(object obj)")
  public static boolean equalsObject(RuntimeType self, int x, @Nullable Object other) {
    return Int64Members.equalsObject(self, widen(self, x), other);
  }

  @Signature("static TSelf Parse(string s)")
  public static int parse(Budget budget, RuntimeType self, @Nullable String s) {
    return (int) Int64Members.parse(budget, self, s);
  }

  @Signature("static TSelf Parse(string s, IFormatProvider provider)")
  public static int parse(
      Budget budget, RuntimeType self, @Nullable String s, @Nullable CbFormatProvider provider) {
    return (int) Int64Members.parse(budget, self, s, provider);
  }

  @Signature("static TSelf Parse(string s, NumberStyles style, IFormatProvider provider = null)")
  public static int parse(
      Budget budget,
      RuntimeType self,
      @Nullable String s,
      CbNumberStyles style,
      @Nullable CbFormatProvider provider) {
    return (int) Int64Members.parse(budget, self, s, style, provider);
  }

  @Signature("static TSelf Abs(TSelf value)")
  public static int abs(RuntimeType self, int x) {
    return (int) Int64Members.abs(self, widen(self, x));
  }

  @Signature("static int Sign(TSelf value)")
  public static int sign(RuntimeType self, int x) {
    return Int64Members.sign(self, widen(self, x));
  }

  @Signature("static TSelf CopySign(TSelf value, TSelf sign)")
  public static int copySign(RuntimeType self, int x, int y) {
    return (int) Int64Members.copySign(self, widen(self, x), widen(self, y));
  }

  @Signature("static TSelf Max(TSelf x, TSelf y)")
  public static int max(RuntimeType self, int x, int y) {
    return (int) Int64Members.max(self, widen(self, x), widen(self, y));
  }

  @Signature("static TSelf Min(TSelf x, TSelf y)")
  public static int min(RuntimeType self, int x, int y) {
    return (int) Int64Members.min(self, widen(self, x), widen(self, y));
  }

  @Signature("static TSelf Clamp(TSelf value, TSelf min, TSelf max)")
  public static int clamp(RuntimeType self, int x, int min, int max) {
    return (int) Int64Members.clamp(self, widen(self, x), widen(self, min), widen(self, max));
  }

  @Signature("static TSelf MaxMagnitude(TSelf x, TSelf y)")
  public static int maxMagnitude(RuntimeType self, int x, int y) {
    return (int) Int64Members.maxMagnitude(self, widen(self, x), widen(self, y));
  }

  @Signature("static TSelf MinMagnitude(TSelf x, TSelf y)")
  public static int minMagnitude(RuntimeType self, int x, int y) {
    return (int) Int64Members.minMagnitude(self, widen(self, x), widen(self, y));
  }

  @Signature("static (TSelf Quotient, TSelf Remainder) DivRem(TSelf left, TSelf right)")
  public static Object divRem(Budget budget, RuntimeType self, int x, int y) {
    return Int64Members.divRem(budget, self, widen(self, x), widen(self, y));
  }

  @Signature("static bool IsEvenInteger(TSelf value)")
  public static boolean isEven(int x) {
    return (x & 1) == 0;
  }

  @Signature("static bool IsOddInteger(TSelf value)")
  public static boolean isOdd(int x) {
    return (x & 1) != 0;
  }

  @Signature("static bool IsNegative(TSelf value)")
  public static boolean isNegative(RuntimeType self, int x) {
    return Int64Members.isNegative(self, widen(self, x));
  }

  @Signature("static bool IsPositive(TSelf value)")
  public static boolean isPositive(RuntimeType self, int x) {
    return Int64Members.isPositive(self, widen(self, x));
  }

  @Signature("static bool IsPow2(TSelf value)")
  public static boolean isPow2(RuntimeType self, int x) {
    return Int64Members.isPow2(self, widen(self, x));
  }

  @Signature("static TSelf Log2(TSelf value)")
  public static int log2(RuntimeType self, int x) {
    return (int) Int64Members.log2(self, widen(self, x));
  }

  @Signature("static TSelf PopCount(TSelf value)")
  public static int popCount(RuntimeType self, int x) {
    return (int) Int64Members.popCount(self, widen(self, x));
  }

  @Signature("static TSelf LeadingZeroCount(TSelf value)")
  public static int leadingZeros(RuntimeType self, int x) {
    return (int) Int64Members.leadingZeros(self, widen(self, x));
  }

  @Signature("static TSelf TrailingZeroCount(TSelf value)")
  public static int trailingZeros(RuntimeType self, int x) {
    return (int) Int64Members.trailingZeros(self, widen(self, x));
  }

  @Signature("static TSelf RotateLeft(TSelf value, int rotateAmount)")
  public static int rotateLeft(RuntimeType self, int x, int amount) {
    return (int) Int64Members.rotateLeft(self, widen(self, x), amount);
  }

  @Signature("static TSelf RotateRight(TSelf value, int rotateAmount)")
  public static int rotateRight(RuntimeType self, int x, int amount) {
    return (int) Int64Members.rotateRight(self, widen(self, x), amount);
  }

  @Signature("static TSelf CreateChecked<TOther>(TOther value)")
  public static int createChecked(RuntimeType self, RuntimeType source, @Nullable Object value) {
    return (int) Int64Members.createChecked(self, source, value);
  }

  @Signature("static TSelf CreateSaturating<TOther>(TOther value)")
  public static int createSaturating(RuntimeType self, RuntimeType source, @Nullable Object value) {
    return (int) Int64Members.createSaturating(self, source, value);
  }

  @Signature("static TSelf CreateTruncating<TOther>(TOther value)")
  public static int createTruncating(RuntimeType self, RuntimeType source, @Nullable Object value) {
    return (int) Int64Members.createTruncating(self, source, value);
  }
}
