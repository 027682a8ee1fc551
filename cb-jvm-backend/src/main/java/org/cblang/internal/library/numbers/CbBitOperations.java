package org.cblang.internal.library.numbers;

import org.cblang.internal.signature.Signature;

/** {@code System.Numerics.BitOperations}. */
public final class CbBitOperations {
  private CbBitOperations() {}

  @Signature("static int PopCount(uint value)")
  public static int popCount(int value) {
    return Integer.bitCount(value);
  }

  @Signature("static int PopCount(ulong value)")
  public static int popCount(long value) {
    return Long.bitCount(value);
  }

  @Signature("static int LeadingZeroCount(uint value)")
  public static int leadingZeros(int value) {
    return Integer.numberOfLeadingZeros(value);
  }

  @Signature("static int LeadingZeroCount(ulong value)")
  public static int leadingZeros(long value) {
    return Long.numberOfLeadingZeros(value);
  }

  @Signature("static int TrailingZeroCount(int value)")
  @Signature("static int TrailingZeroCount(uint value)")
  public static int trailingZeros(int value) {
    return Integer.numberOfTrailingZeros(value);
  }

  @Signature("static int TrailingZeroCount(long value)")
  @Signature("static int TrailingZeroCount(ulong value)")
  public static int trailingZeros(long value) {
    return Long.numberOfTrailingZeros(value);
  }

  @Signature("static int Log2(uint value)")
  public static int log2(int value) {
    return log2(Integer.toUnsignedLong(value));
  }

  @Signature("static int Log2(ulong value)")
  public static int log2(long value) {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(value | 1);
  }

  public static boolean IsPow2(int value) {
    return value > 0 && isPow2Unsigned(value);
  }

  public static boolean IsPow2(long value) {
    return value > 0 && isPow2Unsigned(value);
  }

  @Signature("static bool IsPow2(uint value)")
  public static boolean isPow2Unsigned(int value) {
    return Integer.bitCount(value) == 1;
  }

  @Signature("static bool IsPow2(ulong value)")
  public static boolean isPow2Unsigned(long value) {
    return Long.bitCount(value) == 1;
  }

  @Signature("static uint RoundUpToPowerOf2(uint value)")
  public static int roundUp(int value) {
    return (int) roundUp(Integer.toUnsignedLong(value));
  }

  /** Gives zero for zero, and where the power does not fit. */
  @Signature("static ulong RoundUpToPowerOf2(ulong value)")
  public static long roundUp(long value) {
    return isPow2Unsigned(value) ? value : Long.highestOneBit(value) << 1;
  }

  @Signature("static uint RotateLeft(uint value, int offset)")
  public static int rotateLeft(int value, int offset) {
    return Integer.rotateLeft(value, offset);
  }

  @Signature("static ulong RotateLeft(ulong value, int offset)")
  public static long rotateLeft(long value, int offset) {
    return Long.rotateLeft(value, offset);
  }

  @Signature("static uint RotateRight(uint value, int offset)")
  public static int rotateRight(int value, int offset) {
    return Integer.rotateRight(value, offset);
  }

  @Signature("static ulong RotateRight(ulong value, int offset)")
  public static long rotateRight(long value, int offset) {
    return Long.rotateRight(value, offset);
  }
}
