package org.cblang.internal.runtime;

import org.cblang.internal.exception.CbOverflowException;

/**
 * C#'s unsigned and {@code checked} arithmetic, which the IR lacks. A {@code uint} or {@code ulong}
 * is its bits in an {@code int} or {@code long}.
 */
public final class Arithmetic {
  private static final long UINT_MAX = 0xFFFF_FFFFL;

  private Arithmetic() {}

  public static int compare(int left, int right) {
    return Integer.compare(left, right);
  }

  public static int compare(long left, long right) {
    return Long.compare(left, right);
  }

  public static int compareUnsigned(int a, int b) {
    return Integer.compareUnsigned(a, b);
  }

  public static int compareUnsigned(long a, long b) {
    return Long.compareUnsigned(a, b);
  }

  public static int divideUnsigned(int a, int b) {
    return Integer.divideUnsigned(a, b);
  }

  public static long divideUnsigned(long a, long b) {
    return Long.divideUnsigned(a, b);
  }

  public static int remainderUnsigned(int a, int b) {
    return Integer.remainderUnsigned(a, b);
  }

  public static long remainderUnsigned(long a, long b) {
    return Long.remainderUnsigned(a, b);
  }

  public static int shiftRightUnsigned(int value, int count) {
    return value >>> count;
  }

  public static long shiftRightUnsigned(long value, int count) {
    return value >>> count;
  }

  public static long unsignedToLong(int value) {
    return value & UINT_MAX;
  }

  public static double unsignedToDouble(long value) {
    return value >= 0 ? (double) value : 2.0 * (double) halve(value);
  }

  public static float unsignedToFloat(long value) {
    return value >= 0 ? (float) value : 2f * (float) halve(value);
  }

  /** Keeps the bit that falls off, so that the result still rounds as the whole would. */
  private static long halve(long unsigned) {
    return (unsigned >>> 1) | (unsigned & 1);
  }

  /** Stops at the nearest end of the range, as its siblings do. NaN gives zero. */
  public static int toInt(double value) {
    return (int) value;
  }

  public static long toLong(double value) {
    return (long) value;
  }

  public static int toUnsignedInt(double value) {
    return (int) Math.min(Math.max((long) value, 0), UINT_MAX);
  }

  public static long toUnsignedLong(double value) {
    return value >= 0x1p63 ? (long) (value - 0x1p63) | Long.MIN_VALUE : Math.max((long) value, 0);
  }

  public static int addChecked(int a, int b) {
    // The JIT makes one instruction of this, and a jump that is never taken.
    try {
      return Math.addExact(a, b);
    } catch (ArithmeticException overflow) {
      throw new CbOverflowException();
    }
  }

  public static long addChecked(long a, long b) {
    long sum = a + b;
    requireFits(((a ^ sum) & (b ^ sum)) >= 0);
    return sum;
  }

  public static int subtractChecked(int a, int b) {
    int difference = a - b;
    requireFits(((a ^ b) & (a ^ difference)) >= 0);
    return difference;
  }

  public static long subtractChecked(long a, long b) {
    long difference = a - b;
    requireFits(((a ^ b) & (a ^ difference)) >= 0);
    return difference;
  }

  public static int multiplyChecked(int a, int b) {
    long product = (long) a * b;
    requireFits(product == (int) product);
    return (int) product;
  }

  public static long multiplyChecked(long a, long b) {
    long product = a * b;
    requireFits(Math.multiplyHigh(a, b) == product >> (Long.SIZE - 1));
    return product;
  }

  public static int negateChecked(int value) {
    return subtractChecked(0, value);
  }

  public static long negateChecked(long value) {
    return subtractChecked(0, value);
  }

  public static int addCheckedUnsigned(int a, int b) {
    requireFits(Integer.compareUnsigned(a + b, a) >= 0);
    return a + b;
  }

  public static long addCheckedUnsigned(long a, long b) {
    requireFits(Long.compareUnsigned(a + b, a) >= 0);
    return a + b;
  }

  public static int subtractCheckedUnsigned(int a, int b) {
    requireFits(Integer.compareUnsigned(a, b) >= 0);
    return a - b;
  }

  public static long subtractCheckedUnsigned(long a, long b) {
    requireFits(Long.compareUnsigned(a, b) >= 0);
    return a - b;
  }

  public static int multiplyCheckedUnsigned(int a, int b) {
    return (int) checkRange(unsignedToLong(a) * unsignedToLong(b), 0, UINT_MAX);
  }

  public static long multiplyCheckedUnsigned(long a, long b) {
    requireFits(multiplyHighUnsigned(a, b) == 0);
    return a * b;
  }

  /** Returns the upper half of the 128-bit product. */
  public static long multiplyHighUnsigned(long a, long b) {
    return Math.multiplyHigh(a, b) + (a < 0 ? b : 0) + (b < 0 ? a : 0);
  }

  /**
   * Serves every checked conversion between integers. One from or to {@code ulong} has a minimum of
   * zero, since bits that are negative as a {@code long} fit only one of the two types.
   */
  public static long checkRange(long value, long min, long max) {
    requireFits(value >= min && value <= max);
    return value;
  }

  public static long toLongChecked(double value) {
    requireFits(value >= -0x1p63 && value < 0x1p63);
    return (long) value;
  }

  public static long toUnsignedLongChecked(double value) {
    requireFits(value > -1 && value < 0x1p64);
    return toUnsignedLong(value);
  }

  private static void requireFits(boolean fits) {
    if (!fits) {
      throw new CbOverflowException();
    }
  }
}
