package org.cblang.internal.library.convert;

import java.util.HexFormat;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code System.BitConverter}, which is little-endian on every machine. */
public final class CbBitConverter {
  private CbBitConverter() {}

  public static boolean get_IsLittleEndian() {
    return true;
  }

  @Signature("static byte[] GetBytes(bool value)")
  public static byte[] bytesOfBoolean(Budget budget, boolean value) {
    return write(budget, value ? 1 : 0, 1);
  }

  @Signature("static byte[] GetBytes(char value)")
  public static byte[] bytesOfChar(Budget budget, char value) {
    return write(budget, value, Character.BYTES);
  }

  @Signature("static byte[] GetBytes(short value)")
  @Signature("static byte[] GetBytes(ushort value)")
  public static byte[] bytesOfInt16(Budget budget, int value) {
    return write(budget, value, Short.BYTES);
  }

  @Signature("static byte[] GetBytes(int value)")
  @Signature("static byte[] GetBytes(uint value)")
  public static byte[] bytesOfInt32(Budget budget, int value) {
    return write(budget, value, Integer.BYTES);
  }

  @Signature("static byte[] GetBytes(long value)")
  @Signature("static byte[] GetBytes(ulong value)")
  public static byte[] bytesOfInt64(Budget budget, long value) {
    return write(budget, value, Long.BYTES);
  }

  @Signature("static byte[] GetBytes(float value)")
  public static byte[] bytesOfSingle(Budget budget, float value) {
    return write(budget, singleToBits(value), Float.BYTES);
  }

  @Signature("static byte[] GetBytes(double value)")
  public static byte[] bytesOfDouble(Budget budget, double value) {
    return write(budget, doubleToBits(value), Double.BYTES);
  }

  @Signature("static bool ToBoolean(byte[] value, int startIndex = 0)")
  public static boolean toBoolean(byte @Nullable [] value, int startIndex) {
    return read(value, startIndex, 1) != 0;
  }

  @Signature("static char ToChar(byte[] value, int startIndex = 0)")
  public static char toChar(byte @Nullable [] value, int startIndex) {
    return (char) read(value, startIndex, Character.BYTES);
  }

  @Signature("static short ToInt16(byte[] value, int startIndex = 0)")
  public static int toInt16(byte @Nullable [] value, int startIndex) {
    return (short) read(value, startIndex, Short.BYTES);
  }

  @Signature("static ushort ToUInt16(byte[] value, int startIndex = 0)")
  public static int toUInt16(byte @Nullable [] value, int startIndex) {
    return (int) read(value, startIndex, Short.BYTES);
  }

  @Signature("static int ToInt32(byte[] value, int startIndex = 0)")
  @Signature("static uint ToUInt32(byte[] value, int startIndex = 0)")
  public static int toInt32(byte @Nullable [] value, int startIndex) {
    return (int) read(value, startIndex, Integer.BYTES);
  }

  @Signature("static long ToInt64(byte[] value, int startIndex = 0)")
  @Signature("static ulong ToUInt64(byte[] value, int startIndex = 0)")
  public static long toInt64(byte @Nullable [] value, int startIndex) {
    return read(value, startIndex, Long.BYTES);
  }

  @Signature("static float ToSingle(byte[] value, int startIndex = 0)")
  public static float toSingle(byte @Nullable [] value, int startIndex) {
    return bitsToSingle(toInt32(value, startIndex));
  }

  @Signature("static double ToDouble(byte[] value, int startIndex = 0)")
  public static double toDouble(byte @Nullable [] value, int startIndex) {
    return bitsToDouble(toInt64(value, startIndex));
  }

  /** .NET's NaN has its sign set, and Java's has not. */
  @Signature("static long DoubleToInt64Bits(double value)")
  @Signature("static ulong DoubleToUInt64Bits(double value)")
  public static long doubleToBits(double value) {
    long bits = Double.doubleToRawLongBits(value);
    return bits == Double.doubleToLongBits(Double.NaN) ? bits | Long.MIN_VALUE : bits;
  }

  @Signature("static int SingleToInt32Bits(float value)")
  @Signature("static uint SingleToUInt32Bits(float value)")
  public static int singleToBits(float value) {
    int bits = Float.floatToRawIntBits(value);
    return bits == Float.floatToIntBits(Float.NaN) ? bits | Integer.MIN_VALUE : bits;
  }

  @Signature("static double Int64BitsToDouble(long value)")
  @Signature("static double UInt64BitsToDouble(ulong value)")
  public static double bitsToDouble(long value) {
    return Double.longBitsToDouble(value);
  }

  @Signature("static float Int32BitsToSingle(int value)")
  @Signature("static float UInt32BitsToSingle(uint value)")
  public static float bitsToSingle(int value) {
    return Float.intBitsToFloat(value);
  }

  public static String ToString(Budget budget, byte @Nullable [] value) {
    return text(budget, value, 0);
  }

  @Signature("static string ToString(byte[] value, int startIndex)")
  public static String text(Budget budget, byte @Nullable [] value, int startIndex) {
    return text(budget, value, startIndex, Require.notNull(value, "value").length - startIndex);
  }

  @Signature("static string ToString(byte[] value, int startIndex, int length)")
  public static String text(Budget budget, byte @Nullable [] value, int startIndex, int length) {
    byte[] bytes = Require.notNull(value, "value");
    Require.index(startIndex, Math.max(bytes.length, 1), "startIndex");
    requireRoom(bytes, startIndex, Require.notNegative(length, "length"));
    Costs.text(budget, 3L * length);
    return HexFormat.ofDelimiter("-")
        .withUpperCase()
        .formatHex(bytes, startIndex, startIndex + length);
  }

  private static byte[] write(Budget budget, long bits, int count) {
    Costs.slots(budget, 1);
    byte[] bytes = new byte[count];
    for (int i = 0; i < count; i++) {
      bytes[i] = (byte) (bits >> (Byte.SIZE * i));
    }
    return bytes;
  }

  private static long read(byte @Nullable [] value, int start, int count) {
    byte[] bytes = Require.notNull(value, "value");
    requireRoom(bytes, Require.index(start, bytes.length, "startIndex"), count);
    long bits = 0;
    for (int i = count - 1; i >= 0; i--) {
      bits = (bits << Byte.SIZE) | Byte.toUnsignedLong(bytes[start + i]);
    }
    return bits;
  }

  private static void requireRoom(byte[] bytes, int start, int count) {
    if (count > bytes.length - start) {
      throw new CbArgumentException("The array ends before the value does.", "value");
    }
  }
}
