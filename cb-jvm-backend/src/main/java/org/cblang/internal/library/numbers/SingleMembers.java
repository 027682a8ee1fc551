package org.cblang.internal.library.numbers;

import org.cblang.internal.library.core.CbFormatProvider;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.formats.NumberFormat;
import org.cblang.internal.library.formats.NumberParser;
import org.cblang.internal.library.formats.Numeral;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The members of {@code float}, beside its {@link SingleFunctions}. */
public final class SingleMembers {
  public static final float MaxValue = Float.MAX_VALUE;
  public static final float MinValue = -Float.MAX_VALUE;
  public static final float Epsilon = Float.MIN_VALUE;
  public static final float NaN = Float.NaN;
  public static final float PositiveInfinity = Float.POSITIVE_INFINITY;
  public static final float NegativeInfinity = Float.NEGATIVE_INFINITY;
  public static final float NegativeZero = -0.0f;
  public static final float Pi = (float) Math.PI;

  private SingleMembers() {}

  @Signature("string ToString()")
  public static String text(Budget budget, float value) {
    return format(budget, value, null);
  }

  @Signature("string ToString(IFormatProvider provider)")
  public static String text(Budget budget, float value, @Nullable CbFormatProvider provider) {
    return format(budget, value, null);
  }

  @Signature("string ToString(string format)")
  public static String format(Budget budget, float value, @Nullable String format) {
    return NumberFormat.ofReal(budget, value, /* single= */ true, format);
  }

  @Signature("string ToString(string format, IFormatProvider provider)")
  public static String format(
      Budget budget, float value, @Nullable String format, @Nullable CbFormatProvider provider) {
    return format(budget, value, format);
  }

  @Signature("int CompareTo(float value)")
  public static int compare(float value, float other) {
    return Values.compare(value, other);
  }

  @Signature("int CompareTo(object value)")
  public static int compareToObject(float value, @Nullable Object other) {
    return other == null ? 1 : compare(value, Scalar.requireSameType(Float.class, other));
  }

  @Signature("bool Equals(float obj)")
  public static boolean equal(float value, float other) {
    return compare(value, other) == 0;
  }

  @Signature("bool Equals(object obj)")
  public static boolean equalsObject(float value, @Nullable Object other) {
    return other instanceof Float box && equal(value, box);
  }

  public static float Parse(Budget budget, @Nullable String s) {
    return Float.parseFloat(NumberParser.realLiteral(budget, s, Numeral.REAL));
  }

  public static float Parse(
      Budget budget, @Nullable String s, @Nullable CbFormatProvider provider) {
    return Parse(budget, s);
  }

  @Signature("static float Parse(string s, NumberStyles style, IFormatProvider provider = null)")
  public static float parse(
      Budget budget,
      @Nullable String s,
      CbNumberStyles style,
      @Nullable CbFormatProvider provider) {
    return Float.parseFloat(NumberParser.realLiteral(budget, s, style.flags()));
  }

  @Signature("static float CreateChecked<TOther>(TOther value)")
  @Signature("static float CreateSaturating<TOther>(TOther value)")
  @Signature("static float CreateTruncating<TOther>(TOther value)")
  public static float create(@Nullable Object value) {
    return AnyNumber.toFloat(value);
  }

  public static float Clamp(float value, float min, float max) {
    return CbMath.Clamp(value, min, max);
  }

  public static boolean IsNaN(float f) {
    return DoubleMembers.IsNaN(f);
  }

  public static boolean IsFinite(float f) {
    return DoubleMembers.IsFinite(f);
  }

  public static boolean IsInfinity(float f) {
    return DoubleMembers.IsInfinity(f);
  }

  public static boolean IsPositiveInfinity(float f) {
    return DoubleMembers.IsPositiveInfinity(f);
  }

  public static boolean IsNegativeInfinity(float f) {
    return DoubleMembers.IsNegativeInfinity(f);
  }

  public static boolean IsNormal(float f) {
    return IsFinite(f) && Math.abs(f) >= Float.MIN_NORMAL;
  }

  public static boolean IsSubnormal(float f) {
    return f != 0 && Math.abs(f) < Float.MIN_NORMAL;
  }

  public static boolean IsRealNumber(float value) {
    return DoubleMembers.IsRealNumber(value);
  }

  public static boolean IsNegative(float f) {
    return DoubleMembers.IsNegative(f);
  }

  public static boolean IsPositive(float value) {
    return DoubleMembers.IsPositive(value);
  }

  public static boolean IsInteger(float value) {
    return DoubleMembers.IsInteger(value);
  }

  public static boolean IsEvenInteger(float value) {
    return DoubleMembers.IsEvenInteger(value);
  }

  public static boolean IsOddInteger(float value) {
    return DoubleMembers.IsOddInteger(value);
  }

  public static boolean IsPow2(float value) {
    return DoubleMembers.IsPow2(value);
  }

  public static float MaxNumber(float x, float y) {
    return (float) DoubleMembers.MaxNumber(x, y);
  }

  public static float MinNumber(float x, float y) {
    return (float) DoubleMembers.MinNumber(x, y);
  }

  public static float Hypot(float x, float y) {
    return (float) DoubleMembers.Hypot(x, y);
  }

  public static float Exp2(float x) {
    return (float) DoubleMembers.Exp2(x);
  }

  public static float Exp10(float x) {
    return (float) DoubleMembers.Exp10(x);
  }

  public static float ExpM1(float x) {
    return (float) DoubleMembers.ExpM1(x);
  }

  public static float LogP1(float x) {
    return (float) DoubleMembers.LogP1(x);
  }

  public static float RootN(float x, int n) {
    return (float) DoubleMembers.RootN(x, n);
  }

  public static float Ieee754Remainder(float left, float right) {
    return (float) DoubleMembers.Ieee754Remainder(left, right);
  }

  public static float Lerp(float value1, float value2, float amount) {
    return Math.fma(value1, 1 - amount, value2 * amount);
  }

  public static float DegreesToRadians(float degrees) {
    return degrees * Pi / 180;
  }

  public static float RadiansToDegrees(float radians) {
    return radians * 180 / Pi;
  }
}
