package org.cblang.internal.library.numbers;

import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.exception.CbArithmeticException;
import org.cblang.internal.exception.CbOverflowException;

/** {@code System.Math}. */
public final class CbMath {
  public static final double PI = Math.PI;
  public static final double E = Math.E;

  private static final int MAX_ROUNDING_DIGITS = 15;

  /** A double this large has no fraction left to round. */
  private static final double ROUNDING_LIMIT = 1e16;

  private CbMath() {}

  public static int Abs(int value) {
    if (value == Integer.MIN_VALUE) {
      throw negatedMinimum();
    }
    return Math.abs(value);
  }

  public static int Sign(int value) {
    return Integer.signum(value);
  }

  public static long Abs(long value) {
    if (value == Long.MIN_VALUE) {
      throw negatedMinimum();
    }
    return Math.abs(value);
  }

  public static int Sign(long value) {
    return Long.signum(value);
  }

  public static float Abs(float value) {
    return Math.abs(value);
  }

  public static double Abs(double value) {
    return Math.abs(value);
  }

  public static int Max(int left, int right) {
    return Math.max(left, right);
  }

  public static long Max(long left, long right) {
    return Math.max(left, right);
  }

  public static float Max(float left, float right) {
    return Math.max(left, right);
  }

  public static double Max(double left, double right) {
    return Math.max(left, right);
  }

  public static int Min(int left, int right) {
    return Math.min(left, right);
  }

  public static long Min(long left, long right) {
    return Math.min(left, right);
  }

  public static float Min(float left, float right) {
    return Math.min(left, right);
  }

  public static double Min(double left, double right) {
    return Math.min(left, right);
  }

  public static int Clamp(int value, int min, int max) {
    rejectReversed(min > max);
    return Math.min(Math.max(value, min), max);
  }

  public static long Clamp(long value, long min, long max) {
    rejectReversed(min > max);
    return Math.min(Math.max(value, min), max);
  }

  public static float Clamp(float value, float min, float max) {
    rejectReversed(min > max);
    return Math.min(Math.max(value, min), max);
  }

  public static double Clamp(double value, double min, double max) {
    rejectReversed(min > max);
    return Math.min(Math.max(value, min), max);
  }

  public static double Sqrt(double value) {
    return Math.sqrt(value);
  }

  public static double Cbrt(double value) {
    return Math.cbrt(value);
  }

  public static double Exp(double value) {
    return Math.exp(value);
  }

  public static double Log(double value) {
    return Math.log(value);
  }

  public static double Log10(double value) {
    return Math.log10(value);
  }

  public static double Sin(double value) {
    return Math.sin(value);
  }

  public static double Cos(double value) {
    return Math.cos(value);
  }

  public static double Tan(double value) {
    return Math.tan(value);
  }

  public static double Asin(double value) {
    return Math.asin(value);
  }

  public static double Acos(double value) {
    return Math.acos(value);
  }

  public static double Atan(double value) {
    return Math.atan(value);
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

  public static double Floor(double value) {
    return Math.floor(value);
  }

  public static double Ceiling(double value) {
    return Math.ceil(value);
  }

  public static int Sign(double value) {
    if (Double.isNaN(value)) {
      throw new CbArithmeticException(
          "Function does not accept floating point Not-a-Number values.");
    }
    return (int) Math.signum(value);
  }

  public static double Log(double value, double base) {
    boolean undefined =
        base == 1 || (value != 1 && (base == 0 || base == Double.POSITIVE_INFINITY));
    return undefined ? Double.NaN : Math.log(value) / Math.log(base);
  }

  public static double Pow(double base, double exponent) {
    return Math.pow(base, exponent);
  }

  public static double Atan2(double y, double x) {
    return Math.atan2(y, x);
  }

  public static double IEEERemainder(double dividend, double divisor) {
    return Math.IEEEremainder(dividend, divisor);
  }

  public static long BigMul(int left, int right) {
    return (long) left * right;
  }

  public static double Truncate(double value) {
    return value < 0 ? Math.ceil(value) : Math.floor(value);
  }

  public static double Round(double value) {
    return Math.rint(value);
  }

  public static double Round(double value, int digits) {
    return Round(value, digits, CbMidpointRounding.ToEven);
  }

  public static double Round(double value, CbMidpointRounding mode) {
    return Round(value, 0, mode);
  }

  public static double Round(double value, int digits, CbMidpointRounding mode) {
    if (digits < 0 || digits > MAX_ROUNDING_DIGITS) {
      throw new CbArgumentOutOfRangeException(
          "digits", "Rounding digits must be between 0 and 15, inclusive.");
    }
    if (Math.abs(value) >= ROUNDING_LIMIT) {
      return value;
    }
    double scale = Math.pow(10, digits);
    double scaled = value * scale;
    double whole = Truncate(scaled);
    boolean away = mode == CbMidpointRounding.AwayFromZero && Math.abs(scaled - whole) == 0.5;
    return (away ? whole + Math.signum(scaled) : Math.rint(scaled)) / scale;
  }

  // Never called: see CbDecimal.

  public static CbDecimal Floor(CbDecimal value) {
    return value;
  }

  public static CbDecimal Ceiling(CbDecimal value) {
    return value;
  }

  public static CbDecimal Truncate(CbDecimal value) {
    return value;
  }

  public static CbDecimal Round(CbDecimal value) {
    return value;
  }

  public static CbDecimal Round(CbDecimal value, int digits) {
    return value;
  }

  private static void rejectReversed(boolean reversed) {
    if (reversed) {
      throw new CbArgumentException("'min' cannot be greater than 'max'.");
    }
  }

  private static CbOverflowException negatedMinimum() {
    return new CbOverflowException(
        "Negating the minimum value of a twos complement number is invalid.");
  }
}
