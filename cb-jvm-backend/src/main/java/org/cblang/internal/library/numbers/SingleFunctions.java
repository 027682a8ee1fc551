package org.cblang.internal.library.numbers;

import org.cblang.internal.library.tuples.ValueTuple;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;

/** The functions that {@code MathF} and {@code float} both have. */
public final class SingleFunctions {
  public static final float E = (float) Math.E;
  public static final float Tau = (float) (2 * Math.PI);

  private static final int MAX_ROUNDING_DIGITS = 6;
  private static final float ROUNDING_LIMIT = 1e8f;

  private SingleFunctions() {}

  public static float Abs(float x) {
    return Math.abs(x);
  }

  public static int Sign(float x) {
    return DoubleFunctions.Sign(x);
  }

  public static float Max(float x, float y) {
    return Math.max(x, y);
  }

  public static float Min(float x, float y) {
    return Math.min(x, y);
  }

  public static float CopySign(float x, float y) {
    return Math.copySign(x, y);
  }

  public static float Sqrt(float x) {
    return (float) DoubleFunctions.Sqrt(x);
  }

  public static float Cbrt(float x) {
    return (float) DoubleFunctions.Cbrt(x);
  }

  public static float Exp(float x) {
    return (float) DoubleFunctions.Exp(x);
  }

  public static float Log(float x) {
    return (float) DoubleFunctions.Log(x);
  }

  public static float Log10(float x) {
    return (float) DoubleFunctions.Log10(x);
  }

  public static float Sin(float x) {
    return (float) DoubleFunctions.Sin(x);
  }

  public static float Cos(float x) {
    return (float) DoubleFunctions.Cos(x);
  }

  public static float Tan(float x) {
    return (float) DoubleFunctions.Tan(x);
  }

  public static float Asin(float x) {
    return (float) DoubleFunctions.Asin(x);
  }

  public static float Acos(float x) {
    return (float) DoubleFunctions.Acos(x);
  }

  public static float Atan(float x) {
    return (float) DoubleFunctions.Atan(x);
  }

  public static float Sinh(float x) {
    return (float) DoubleFunctions.Sinh(x);
  }

  public static float Cosh(float x) {
    return (float) DoubleFunctions.Cosh(x);
  }

  public static float Tanh(float x) {
    return (float) DoubleFunctions.Tanh(x);
  }

  public static float Floor(float x) {
    return (float) DoubleFunctions.Floor(x);
  }

  public static float Ceiling(float x) {
    return (float) DoubleFunctions.Ceiling(x);
  }

  public static float Truncate(float x) {
    return (float) DoubleFunctions.Truncate(x);
  }

  public static float Round(float x) {
    return (float) DoubleFunctions.Round(x);
  }

  public static float Log2(float x) {
    return (float) DoubleFunctions.Log2(x);
  }

  public static float Asinh(float x) {
    return (float) DoubleFunctions.Asinh(x);
  }

  public static float Acosh(float x) {
    return (float) DoubleFunctions.Acosh(x);
  }

  public static float Atanh(float x) {
    return (float) DoubleFunctions.Atanh(x);
  }

  public static float Log(float x, float y) {
    return (float) DoubleFunctions.Log(x, y);
  }

  public static float Pow(float x, float y) {
    return (float) DoubleFunctions.Pow(x, y);
  }

  public static float Atan2(float y, float x) {
    return (float) DoubleFunctions.Atan2(y, x);
  }

  public static float IEEERemainder(float x, float y) {
    return (float) DoubleFunctions.IEEERemainder(x, y);
  }

  public static float MaxMagnitude(float x, float y) {
    return (float) DoubleFunctions.MaxMagnitude(x, y);
  }

  public static float MinMagnitude(float x, float y) {
    return (float) DoubleFunctions.MinMagnitude(x, y);
  }

  public static float Round(float x, int digits) {
    return Round(x, digits, CbMidpointRounding.ToEven);
  }

  public static float Round(float x, CbMidpointRounding mode) {
    return (float) DoubleFunctions.Round(x, mode);
  }

  public static float Round(float x, int digits, CbMidpointRounding mode) {
    float scale = (float) DoubleFunctions.roundingScale(digits, MAX_ROUNDING_DIGITS);
    return Math.abs(x) < ROUNDING_LIMIT ? Round(x * scale, mode) / scale : x;
  }

  @Signature("static (float Sin, float Cos) SinCos(float x)")
  public static Object sinCos(Budget budget, float x) {
    return ValueTuple.pair(budget, RuntimeType.FLOAT, Sin(x), Cos(x));
  }

  public static float FusedMultiplyAdd(float x, float y, float z) {
    return Math.fma(x, y, z);
  }

  public static float ScaleB(float x, int n) {
    return Math.scalb(x, n);
  }

  public static int ILogB(float x) {
    return DoubleFunctions.ILogB(x);
  }

  public static float BitIncrement(float x) {
    return Math.nextUp(x);
  }

  public static float BitDecrement(float x) {
    return Math.nextDown(x);
  }
}
