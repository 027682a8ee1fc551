package org.cblang.internal.library.numbers;

import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.exception.CbArithmeticException;
import org.cblang.internal.library.tuples.ValueTuple;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;

/** The functions that {@code Math} and {@code double} both have. */
public final class DoubleFunctions {
  public static final double E = Math.E;
  public static final double Tau = 2 * Math.PI;

  private static final double LN_2 = 0.6931471805599453;

  /** Past this, adding one to a square changes nothing. */
  private static final double HUGE = 0x1p28;

  private static final int MAX_ROUNDING_DIGITS = 15;

  /** A double this large has no fraction left to round. */
  private static final double ROUNDING_LIMIT = 1e16;

  private DoubleFunctions() {}

  public static double Abs(double value) {
    return Math.abs(value);
  }

  public static int Sign(double value) {
    if (Double.isNaN(value)) {
      throw new CbArithmeticException(
          "Function does not accept floating point Not-a-Number values.");
    }
    return (int) Math.signum(value);
  }

  public static double Max(double val1, double val2) {
    return Math.max(val1, val2);
  }

  public static double Min(double val1, double val2) {
    return Math.min(val1, val2);
  }

  public static double Clamp(double value, double min, double max) {
    CbMath.requireOrdered(min <= max || Double.isNaN(min) || Double.isNaN(max));
    return value < min ? min : value > max ? max : value;
  }

  public static double MaxMagnitude(double x, double y) {
    return Math.abs(x) > Math.abs(y) ? x : Math.abs(x) < Math.abs(y) ? y : Math.max(x, y);
  }

  public static double MinMagnitude(double x, double y) {
    return Math.abs(x) < Math.abs(y) ? x : Math.abs(x) > Math.abs(y) ? y : Math.min(x, y);
  }

  public static double CopySign(double x, double y) {
    return Math.copySign(x, y);
  }

  public static double Sqrt(double d) {
    return Math.sqrt(d);
  }

  public static double Cbrt(double d) {
    return Math.cbrt(d);
  }

  public static double Exp(double d) {
    return Math.exp(d);
  }

  public static double Log(double d) {
    return Math.log(d);
  }

  public static double Log10(double d) {
    return Math.log10(d);
  }

  public static double Sin(double a) {
    return Math.sin(a);
  }

  public static double Cos(double d) {
    return Math.cos(d);
  }

  public static double Tan(double a) {
    return Math.tan(a);
  }

  public static double Asin(double d) {
    return Math.asin(d);
  }

  public static double Acos(double d) {
    return Math.acos(d);
  }

  public static double Atan(double d) {
    return Math.atan(d);
  }

  public static double Sinh(double value) {
    return Math.sinh(value);
  }

  public static double Cosh(double value) {
    return Math.cosh(value);
  }

  public static double Tanh(double value) {
    return Math.tanh(value);
  }

  public static double Floor(double d) {
    return Math.floor(d);
  }

  public static double Ceiling(double a) {
    return Math.ceil(a);
  }

  public static double Truncate(double d) {
    return d < 0 ? Math.ceil(d) : Math.floor(d);
  }

  public static double Round(double a) {
    return Math.rint(a);
  }

  public static double Log2(double x) {
    // Taking the exponent apart makes a power of two exact.
    int exponent = x > 0 && Double.isFinite(x) ? (int) Math.rint(Math.log(x) / LN_2) : 0;
    return exponent + Math.log(Math.scalb(x, -exponent)) / LN_2;
  }

  public static double Asinh(double d) {
    double size = Math.abs(d);
    double result =
        size > HUGE
            ? Math.log(size) + LN_2
            : Math.log1p(size + size * size / (1 + Math.sqrt(1 + size * size)));
    return Math.copySign(result, d);
  }

  public static double Acosh(double d) {
    double excess = d - 1;
    return d < 1
        ? Double.NaN
        : d > HUGE ? Math.log(d) + LN_2 : Math.log1p(excess + Math.sqrt(excess * (excess + 2)));
  }

  public static double Atanh(double d) {
    double size = Math.abs(d);
    return Math.copySign(Math.log1p(2 * size / (1 - size)) / 2, d);
  }

  public static double Round(double value, int digits) {
    return Round(value, digits, CbMidpointRounding.ToEven);
  }

  public static double Round(double value, CbMidpointRounding mode) {
    return switch (mode.roundingMode()) {
      case HALF_UP -> Truncate(value + Math.copySign(Math.nextDown(0.5), value));
      case DOWN -> Truncate(value);
      case FLOOR -> Math.floor(value);
      case CEILING -> Math.ceil(value);
      default -> Math.rint(value);
    };
  }

  /** Scales in double arithmetic, as .NET does, so 1.005 rounds down and 2.675 up. */
  public static double Round(double value, int digits, CbMidpointRounding mode) {
    double scale = roundingScale(digits, MAX_ROUNDING_DIGITS);
    return Math.abs(value) < ROUNDING_LIMIT ? Round(value * scale, mode) / scale : value;
  }

  static double roundingScale(int digits, int maxDigits) {
    if (digits < 0 || digits > maxDigits) {
      throw new CbArgumentOutOfRangeException(
          "digits", "Rounding digits must be between 0 and " + maxDigits + ", inclusive.");
    }
    return DecimalReals.powerOfTen(digits);
  }

  public static double Log(double a, double newBase) {
    boolean undefined =
        newBase == 1 || (a != 1 && (newBase == 0 || newBase == Double.POSITIVE_INFINITY));
    return undefined ? Double.NaN : Math.log(a) / Math.log(newBase);
  }

  /** Where Java gives NaN for one to a power that is not finite, .NET gives one. */
  public static double Pow(double x, double y) {
    return x == 1 || (x == -1 && Double.isInfinite(y)) ? 1 : Math.pow(x, y);
  }

  public static double Atan2(double y, double x) {
    return Math.atan2(y, x);
  }

  @Signature("static (double Sin, double Cos) SinCos(double x)")
  public static Object sinCos(Budget budget, double x) {
    return ValueTuple.pair(budget, RuntimeType.DOUBLE, Math.sin(x), Math.cos(x));
  }

  public static double IEEERemainder(double x, double y) {
    return Math.IEEEremainder(x, y);
  }

  public static double FusedMultiplyAdd(double x, double y, double z) {
    return Math.fma(x, y, z);
  }

  public static double ScaleB(double x, int n) {
    return Math.scalb(x, n);
  }

  public static int ILogB(double x) {
    if (x == 0 || !Double.isFinite(x)) {
      return x == 0 ? Integer.MIN_VALUE : Integer.MAX_VALUE;
    }
    return Math.abs(x) < Double.MIN_NORMAL
        ? Math.getExponent(x * 0x1p64) - Long.SIZE
        : Math.getExponent(x);
  }

  public static double BitIncrement(double x) {
    return Math.nextUp(x);
  }

  public static double BitDecrement(double x) {
    return Math.nextDown(x);
  }
}
