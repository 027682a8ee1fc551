package org.cblang.internal.library.numbers;

import org.cblang.internal.library.core.CbFormatProvider;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.formats.NumberFormat;
import org.cblang.internal.library.formats.NumberParser;
import org.cblang.internal.library.formats.Numeral;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The members of {@code double}, beside its {@link DoubleFunctions}. */
public final class DoubleMembers {
  public static final double MaxValue = Double.MAX_VALUE;
  public static final double MinValue = -Double.MAX_VALUE;
  public static final double Epsilon = Double.MIN_VALUE;
  public static final double NaN = Double.NaN;
  public static final double PositiveInfinity = Double.POSITIVE_INFINITY;
  public static final double NegativeInfinity = Double.NEGATIVE_INFINITY;
  public static final double NegativeZero = -0.0;
  public static final double Pi = Math.PI;

  private DoubleMembers() {}

  @Signature("string ToString()")
  public static String text(Budget budget, double value) {
    return format(budget, value, null);
  }

  @Signature("string ToString(IFormatProvider provider)")
  public static String text(Budget budget, double value, @Nullable CbFormatProvider provider) {
    return format(budget, value, null);
  }

  @Signature("string ToString(string format)")
  public static String format(Budget budget, double value, @Nullable String format) {
    return NumberFormat.ofReal(budget, value, /* single= */ false, format);
  }

  @Signature("string ToString(string format, IFormatProvider provider)")
  public static String format(
      Budget budget, double value, @Nullable String format, @Nullable CbFormatProvider provider) {
    return format(budget, value, format);
  }

  @Signature("int CompareTo(double value)")
  public static int compare(double value, double other) {
    return Values.compare(value, other);
  }

  @Signature("int CompareTo(object value)")
  public static int compareToObject(double value, @Nullable Object other) {
    return other == null ? 1 : compare(value, Scalar.requireSameType(Double.class, other));
  }

  @Signature("bool Equals(double obj)")
  public static boolean equal(double value, double other) {
    return compare(value, other) == 0;
  }

  @Signature("bool Equals(object obj)")
  public static boolean equalsObject(double value, @Nullable Object other) {
    return other instanceof Double box && equal(value, box);
  }

  public static double Parse(Budget budget, @Nullable String s) {
    return Double.parseDouble(NumberParser.realLiteral(budget, s, Numeral.REAL));
  }

  public static double Parse(
      Budget budget, @Nullable String s, @Nullable CbFormatProvider provider) {
    return Parse(budget, s);
  }

  @Signature("static double Parse(string s, NumberStyles style, IFormatProvider provider = null)")
  public static double parse(
      Budget budget,
      @Nullable String s,
      CbNumberStyles style,
      @Nullable CbFormatProvider provider) {
    return Double.parseDouble(NumberParser.realLiteral(budget, s, style.flags()));
  }

  @Signature("static double CreateChecked<TOther>(TOther value)")
  @Signature("static double CreateSaturating<TOther>(TOther value)")
  @Signature("static double CreateTruncating<TOther>(TOther value)")
  public static double create(@Nullable Object value) {
    return AnyNumber.toDouble(value);
  }

  public static boolean IsNaN(double d) {
    return Double.isNaN(d);
  }

  public static boolean IsFinite(double d) {
    return Double.isFinite(d);
  }

  public static boolean IsInfinity(double d) {
    return Double.isInfinite(d);
  }

  public static boolean IsPositiveInfinity(double d) {
    return d == PositiveInfinity;
  }

  public static boolean IsNegativeInfinity(double d) {
    return d == NegativeInfinity;
  }

  public static boolean IsNormal(double d) {
    return IsFinite(d) && Math.abs(d) >= Double.MIN_NORMAL;
  }

  public static boolean IsSubnormal(double d) {
    return d != 0 && Math.abs(d) < Double.MIN_NORMAL;
  }

  public static boolean IsRealNumber(double value) {
    return !Double.isNaN(value);
  }

  public static boolean IsNegative(double d) {
    return Double.isNaN(d) || Double.doubleToRawLongBits(d) < 0;
  }

  public static boolean IsPositive(double value) {
    return !IsNegative(value);
  }

  public static boolean IsInteger(double value) {
    return IsFinite(value) && value == Math.rint(value);
  }

  public static boolean IsEvenInteger(double value) {
    return IsInteger(value) && value % 2 == 0;
  }

  public static boolean IsOddInteger(double value) {
    return Math.abs(value % 2) == 1;
  }

  public static boolean IsPow2(double value) {
    return value > 0 && value == Math.scalb(1.0, DoubleFunctions.ILogB(value)) && IsFinite(value);
  }

  public static double MaxNumber(double x, double y) {
    return IsNaN(x) ? y : IsNaN(y) ? x : Math.max(x, y);
  }

  public static double MinNumber(double x, double y) {
    return IsNaN(x) ? y : IsNaN(y) ? x : Math.min(x, y);
  }

  public static double Hypot(double x, double y) {
    return Math.hypot(x, y);
  }

  public static double Exp2(double x) {
    return Math.pow(2, x);
  }

  public static double Exp10(double x) {
    return Math.pow(10, x);
  }

  /** As in .NET, this and {@code LogP1} are no more exact than their formulas. */
  public static double ExpM1(double x) {
    return Math.exp(x) - 1;
  }

  public static double LogP1(double x) {
    return Math.log(x + 1);
  }

  public static double RootN(double x, int n) {
    if (n == 0 || (x < 0 && n % 2 == 0)) {
      return Double.NaN;
    }
    double size = Math.abs(x);
    double root = n == 3 ? Math.cbrt(size) : Math.pow(size, 1.0 / n);
    return n % 2 == 0 ? root : Math.copySign(root, x);
  }

  public static double Ieee754Remainder(double left, double right) {
    return Math.IEEEremainder(left, right);
  }

  public static double Lerp(double value1, double value2, double amount) {
    return Math.fma(value1, 1 - amount, value2 * amount);
  }

  public static double DegreesToRadians(double degrees) {
    return degrees * Pi / 180;
  }

  public static double RadiansToDegrees(double radians) {
    return radians * 180 / Pi;
  }
}
