package org.cblang.internal.library.numbers;

import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.library.formats.IntegerType;
import org.cblang.internal.runtime.Arithmetic;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Operations;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.CbUInt64;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;

/** {@code System.Math}, beside the {@link DoubleFunctions}. */
public final class CbMath {
  public static final double PI = Math.PI;

  private CbMath() {}

  @Signature("static sbyte Abs(sbyte value)")
  public static int absSByte(int value) {
    return abs(IntegerType.SBYTE, value);
  }

  @Signature("static short Abs(short value)")
  public static int absInt16(int value) {
    return abs(IntegerType.INT16, value);
  }

  public static int Abs(int value) {
    return value == Integer.MIN_VALUE ? abs(IntegerType.INT32, value) : Math.abs(value);
  }

  public static long Abs(long value) {
    return value == Long.MIN_VALUE
        ? Int64Members.negate(IntegerType.INT64, value)
        : Math.abs(value);
  }

  private static int abs(IntegerType type, int value) {
    return value < 0 ? (int) Int64Members.negate(type, value) : value;
  }

  public static float Abs(float value) {
    return Math.abs(value);
  }

  @Signature("static int Sign(sbyte value)")
  @Signature("static int Sign(short value)")
  @Signature("static int Sign(int value)")
  public static int sign(int value) {
    return Integer.signum(value);
  }

  public static int Sign(long value) {
    return Long.signum(value);
  }

  public static int Sign(float value) {
    return DoubleFunctions.Sign(value);
  }

  @Signature("static sbyte Max(sbyte val1, sbyte val2)")
  @Signature("static byte Max(byte val1, byte val2)")
  @Signature("static short Max(short val1, short val2)")
  @Signature("static ushort Max(ushort val1, ushort val2)")
  @Signature("static int Max(int val1, int val2)")
  public static int max(int val1, int val2) {
    return Math.max(val1, val2);
  }

  @Signature("static uint Max(uint val1, uint val2)")
  public static int maxUnsigned(int val1, int val2) {
    return Integer.compareUnsigned(val1, val2) > 0 ? val1 : val2;
  }

  @Signature("static ulong Max(ulong val1, ulong val2)")
  public static long maxUnsigned(long val1, long val2) {
    return Long.compareUnsigned(val1, val2) > 0 ? val1 : val2;
  }

  public static long Max(long val1, long val2) {
    return Math.max(val1, val2);
  }

  public static float Max(float val1, float val2) {
    return Math.max(val1, val2);
  }

  @Signature("static sbyte Min(sbyte val1, sbyte val2)")
  @Signature("static byte Min(byte val1, byte val2)")
  @Signature("static short Min(short val1, short val2)")
  @Signature("static ushort Min(ushort val1, ushort val2)")
  @Signature("static int Min(int val1, int val2)")
  public static int min(int val1, int val2) {
    return Math.min(val1, val2);
  }

  @Signature("static uint Min(uint val1, uint val2)")
  public static int minUnsigned(int val1, int val2) {
    return Integer.compareUnsigned(val1, val2) < 0 ? val1 : val2;
  }

  @Signature("static ulong Min(ulong val1, ulong val2)")
  public static long minUnsigned(long val1, long val2) {
    return Long.compareUnsigned(val1, val2) < 0 ? val1 : val2;
  }

  public static long Min(long val1, long val2) {
    return Math.min(val1, val2);
  }

  public static float Min(float val1, float val2) {
    return Math.min(val1, val2);
  }

  @Signature("static sbyte Clamp(sbyte value, sbyte min, sbyte max)")
  @Signature("static byte Clamp(byte value, byte min, byte max)")
  @Signature("static short Clamp(short value, short min, short max)")
  @Signature("static ushort Clamp(ushort value, ushort min, ushort max)")
  @Signature("static int Clamp(int value, int min, int max)")
  public static int clamp(int value, int min, int max) {
    requireOrdered(min <= max);
    return Math.min(Math.max(value, min), max);
  }

  @Signature("static uint Clamp(uint value, uint min, uint max)")
  public static int clampUnsigned(int value, int min, int max) {
    requireOrdered(Integer.compareUnsigned(min, max) <= 0);
    return minUnsigned(maxUnsigned(value, min), max);
  }

  @Signature("static ulong Clamp(ulong value, ulong min, ulong max)")
  public static long clampUnsigned(long value, long min, long max) {
    requireOrdered(Long.compareUnsigned(min, max) <= 0);
    return minUnsigned(maxUnsigned(value, min), max);
  }

  public static long Clamp(long value, long min, long max) {
    requireOrdered(min <= max);
    return Math.min(Math.max(value, min), max);
  }

  public static float Clamp(float value, float min, float max) {
    return (float) DoubleFunctions.Clamp(value, min, max);
  }

  static void requireOrdered(boolean ordered) {
    if (!ordered) {
      throw new CbArgumentException("'min' cannot be greater than 'max'.");
    }
  }

  @Signature("static int DivRem(int a, int b, out int result)")
  public static int divRem(int a, int b, Ref<Integer> result) {
    int quotient = Operations.divide(a, b);
    result.set(a - quotient * b);
    return quotient;
  }

  @Signature("static long DivRem(long a, long b, out long result)")
  public static long divRem(long a, long b, Ref<Long> result) {
    long quotient = Operations.divide(a, b);
    result.set(a - quotient * b);
    return quotient;
  }

  @Signature("static (sbyte Quotient, sbyte Remainder) DivRem(sbyte left, sbyte right)")
  public static Object divRemSByte(Budget budget, int left, int right) {
    return Int32Members.divRem(budget, RuntimeType.SBYTE, left, right);
  }

  @Signature("static (byte Quotient, byte Remainder) DivRem(byte left, byte right)")
  public static Object divRemByte(Budget budget, int left, int right) {
    return Int32Members.divRem(budget, RuntimeType.BYTE, left, right);
  }

  @Signature("static (short Quotient, short Remainder) DivRem(short left, short right)")
  public static Object divRemInt16(Budget budget, int left, int right) {
    return Int32Members.divRem(budget, RuntimeType.SHORT, left, right);
  }

  @Signature("static (ushort Quotient, ushort Remainder) DivRem(ushort left, ushort right)")
  public static Object divRemUInt16(Budget budget, int left, int right) {
    return Int32Members.divRem(budget, RuntimeType.USHORT, left, right);
  }

  @Signature("static (int Quotient, int Remainder) DivRem(int left, int right)")
  public static Object divRemInt32(Budget budget, int left, int right) {
    return Int32Members.divRem(budget, RuntimeType.INT, left, right);
  }

  @Signature("static (uint Quotient, uint Remainder) DivRem(uint left, uint right)")
  public static Object divRemUInt32(Budget budget, int left, int right) {
    return Int32Members.divRem(budget, RuntimeType.UINT, left, right);
  }

  @Signature("static (long Quotient, long Remainder) DivRem(long left, long right)")
  public static Object divRemInt64(Budget budget, long left, long right) {
    return Int64Members.divRem(budget, RuntimeType.LONG, left, right);
  }

  @Signature("static (ulong Quotient, ulong Remainder) DivRem(ulong left, ulong right)")
  public static Object divRemUInt64(Budget budget, long left, long right) {
    return Int64Members.divRem(budget, RuntimeType.ULONG, left, right);
  }

  public static long BigMul(int a, int b) {
    return (long) a * b;
  }

  @Signature("static ulong BigMul(uint a, uint b)")
  public static long bigMulUnsigned(int a, int b) {
    return Integer.toUnsignedLong(a) * Integer.toUnsignedLong(b);
  }

  @Signature("static long BigMul(long a, long b, out long low)")
  public static long bigMul(long a, long b, Ref<Long> low) {
    low.set(a * b);
    return Math.multiplyHigh(a, b);
  }

  @Signature("static ulong BigMul(ulong a, ulong b, out ulong low)")
  public static long bigMulUnsigned(long a, long b, Ref<CbUInt64> low) {
    low.set(CbUInt64.of(a * b));
    return Arithmetic.multiplyHighUnsigned(a, b);
  }
}
