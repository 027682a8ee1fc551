package org.cblang.internal.library.convert;

import org.cblang.internal.library.core.CbFormatProvider;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.formats.IntegerType;
import org.cblang.internal.library.formats.NumberParser;
import org.cblang.internal.library.numbers.AnyNumber;
import org.cblang.internal.library.numbers.CbDecimal;
import org.cblang.internal.library.numbers.DecimalMembers;
import org.cblang.internal.library.numbers.DoubleMembers;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/**
 * {@code System.Convert}. One generic method stands for .NET's overload for each source type, so
 * that it too can be a method group of any of them.
 */
public final class CbConvert {
  private CbConvert() {}

  @Signature("static sbyte ToSByte<T>(T value)")
  @Signature("static sbyte ToSByte(object value)")
  public static int toSByte(Budget budget, @Nullable Object value) {
    return (int) Convertibles.toInteger(budget, IntegerType.SBYTE, value);
  }

  @Signature("static sbyte ToSByte(object value, IFormatProvider provider)")
  public static int toSByte(
      Budget budget, @Nullable Object value, @Nullable CbFormatProvider provider) {
    return toSByte(budget, value);
  }

  @Signature("static sbyte ToSByte(string value, int fromBase)")
  public static int readSByte(Budget budget, @Nullable String value, int fromBase) {
    return (int) Radixes.parse(budget, IntegerType.SBYTE, value, fromBase);
  }

  @Signature("static byte ToByte<T>(T value)")
  @Signature("static byte ToByte(object value)")
  public static int toByte(Budget budget, @Nullable Object value) {
    return (int) Convertibles.toInteger(budget, IntegerType.BYTE, value);
  }

  @Signature("static byte ToByte(object value, IFormatProvider provider)")
  public static int toByte(
      Budget budget, @Nullable Object value, @Nullable CbFormatProvider provider) {
    return toByte(budget, value);
  }

  @Signature("static byte ToByte(string value, int fromBase)")
  public static int readByte(Budget budget, @Nullable String value, int fromBase) {
    return (int) Radixes.parse(budget, IntegerType.BYTE, value, fromBase);
  }

  @Signature("static short ToInt16<T>(T value)")
  @Signature("static short ToInt16(object value)")
  public static int toInt16(Budget budget, @Nullable Object value) {
    return (int) Convertibles.toInteger(budget, IntegerType.INT16, value);
  }

  @Signature("static short ToInt16(object value, IFormatProvider provider)")
  public static int toInt16(
      Budget budget, @Nullable Object value, @Nullable CbFormatProvider provider) {
    return toInt16(budget, value);
  }

  @Signature("static short ToInt16(string value, int fromBase)")
  public static int readInt16(Budget budget, @Nullable String value, int fromBase) {
    return (int) Radixes.parse(budget, IntegerType.INT16, value, fromBase);
  }

  @Signature("static ushort ToUInt16<T>(T value)")
  @Signature("static ushort ToUInt16(object value)")
  public static int toUInt16(Budget budget, @Nullable Object value) {
    return (int) Convertibles.toInteger(budget, IntegerType.UINT16, value);
  }

  @Signature("static ushort ToUInt16(object value, IFormatProvider provider)")
  public static int toUInt16(
      Budget budget, @Nullable Object value, @Nullable CbFormatProvider provider) {
    return toUInt16(budget, value);
  }

  @Signature("static ushort ToUInt16(string value, int fromBase)")
  public static int readUInt16(Budget budget, @Nullable String value, int fromBase) {
    return (int) Radixes.parse(budget, IntegerType.UINT16, value, fromBase);
  }

  @Signature("static int ToInt32<T>(T value)")
  @Signature("static int ToInt32(object value)")
  public static int toInt32(Budget budget, @Nullable Object value) {
    return (int) Convertibles.toInteger(budget, IntegerType.INT32, value);
  }

  @Signature("static int ToInt32(object value, IFormatProvider provider)")
  public static int toInt32(
      Budget budget, @Nullable Object value, @Nullable CbFormatProvider provider) {
    return toInt32(budget, value);
  }

  @Signature("static int ToInt32(string value, int fromBase)")
  public static int readInt32(Budget budget, @Nullable String value, int fromBase) {
    return (int) Radixes.parse(budget, IntegerType.INT32, value, fromBase);
  }

  @Signature("static uint ToUInt32<T>(T value)")
  @Signature("static uint ToUInt32(object value)")
  public static int toUInt32(Budget budget, @Nullable Object value) {
    return (int) Convertibles.toInteger(budget, IntegerType.UINT32, value);
  }

  @Signature("static uint ToUInt32(object value, IFormatProvider provider)")
  public static int toUInt32(
      Budget budget, @Nullable Object value, @Nullable CbFormatProvider provider) {
    return toUInt32(budget, value);
  }

  @Signature("static uint ToUInt32(string value, int fromBase)")
  public static int readUInt32(Budget budget, @Nullable String value, int fromBase) {
    return (int) Radixes.parse(budget, IntegerType.UINT32, value, fromBase);
  }

  @Signature("static long ToInt64<T>(T value)")
  @Signature("static long ToInt64(object value)")
  public static long toInt64(Budget budget, @Nullable Object value) {
    return Convertibles.toInteger(budget, IntegerType.INT64, value);
  }

  @Signature("static long ToInt64(object value, IFormatProvider provider)")
  public static long toInt64(
      Budget budget, @Nullable Object value, @Nullable CbFormatProvider provider) {
    return toInt64(budget, value);
  }

  @Signature("static long ToInt64(string value, int fromBase)")
  public static long readInt64(Budget budget, @Nullable String value, int fromBase) {
    return Radixes.parse(budget, IntegerType.INT64, value, fromBase);
  }

  @Signature("static ulong ToUInt64<T>(T value)")
  @Signature("static ulong ToUInt64(object value)")
  public static long toUInt64(Budget budget, @Nullable Object value) {
    return Convertibles.toInteger(budget, IntegerType.UINT64, value);
  }

  @Signature("static ulong ToUInt64(object value, IFormatProvider provider)")
  public static long toUInt64(
      Budget budget, @Nullable Object value, @Nullable CbFormatProvider provider) {
    return toUInt64(budget, value);
  }

  @Signature("static ulong ToUInt64(string value, int fromBase)")
  public static long readUInt64(Budget budget, @Nullable String value, int fromBase) {
    return Radixes.parse(budget, IntegerType.UINT64, value, fromBase);
  }

  @Signature("static float ToSingle<T>(T value)")
  @Signature("static float ToSingle(object value)")
  public static float toSingle(Budget budget, @Nullable Object value) {
    return value instanceof String text
        ? NumberParser.parseFloat(budget, text)
        : AnyNumber.toFloat(Convertibles.number(value, "Single"));
  }

  @Signature("static float ToSingle(object value, IFormatProvider provider)")
  public static float toSingle(
      Budget budget, @Nullable Object value, @Nullable CbFormatProvider provider) {
    return toSingle(budget, value);
  }

  @Signature("static double ToDouble<T>(T value)")
  @Signature("static double ToDouble(object value)")
  public static double toDouble(Budget budget, @Nullable Object value) {
    return value instanceof String text
        ? DoubleMembers.Parse(budget, text)
        : AnyNumber.toDouble(Convertibles.number(value, "Double"));
  }

  @Signature("static double ToDouble(object value, IFormatProvider provider)")
  public static double toDouble(
      Budget budget, @Nullable Object value, @Nullable CbFormatProvider provider) {
    return toDouble(budget, value);
  }

  @Signature("static decimal ToDecimal<T>(T value)")
  @Signature("static decimal ToDecimal(object value)")
  public static CbDecimal toDecimal(Budget budget, @Nullable Object value) {
    return value instanceof String text
        ? DecimalMembers.Parse(budget, text)
        : AnyNumber.toDecimal(Convertibles.number(value, "Decimal"));
  }

  @Signature("static decimal ToDecimal(object value, IFormatProvider provider)")
  public static CbDecimal toDecimal(
      Budget budget, @Nullable Object value, @Nullable CbFormatProvider provider) {
    return toDecimal(budget, value);
  }

  @Signature("static bool ToBoolean<T>(T value)")
  @Signature("static bool ToBoolean(object value)")
  public static boolean toBoolean(Budget budget, @Nullable Object value) {
    return value instanceof String text
        ? NumberParser.parseBool(budget, text)
        : AnyNumber.toDouble(Convertibles.number(value, "Boolean")) != 0;
  }

  @Signature("static bool ToBoolean(object value, IFormatProvider provider)")
  public static boolean toBoolean(
      Budget budget, @Nullable Object value, @Nullable CbFormatProvider provider) {
    return toBoolean(budget, value);
  }

  @Signature("static char ToChar<T>(T value)")
  @Signature("static char ToChar(object value)")
  public static char toChar(Budget budget, @Nullable Object value) {
    return Convertibles.toChar(budget, value);
  }

  @Signature("static char ToChar(object value, IFormatProvider provider)")
  public static char toChar(
      Budget budget, @Nullable Object value, @Nullable CbFormatProvider provider) {
    return toChar(budget, value);
  }

  public static char ToChar(Budget budget, @Nullable String value) {
    return toChar(budget, Require.notNull(value, "value"));
  }

  public static @Nullable String ToString(@Nullable String value) {
    return value;
  }

  public static @Nullable String ToString(
      @Nullable String value, @Nullable CbFormatProvider provider) {
    return value;
  }

  @Signature("static string ToString<T>(T value)")
  @Signature("static string ToString(object value)")
  public static String toText(Budget budget, @Nullable Object value) {
    return toText(budget, value, null);
  }

  @Signature("static string ToString(object value, IFormatProvider provider)")
  public static String toText(
      Budget budget, @Nullable Object value, @Nullable CbFormatProvider provider) {
    return Text.format(budget, value, null, provider);
  }

  @Signature("static string ToString(byte value, int toBase)")
  public static String writeByte(Budget budget, int value, int toBase) {
    return Radixes.print(budget, IntegerType.BYTE, value, toBase);
  }

  @Signature("static string ToString(short value, int toBase)")
  public static String writeInt16(Budget budget, int value, int toBase) {
    return Radixes.print(budget, IntegerType.INT16, value, toBase);
  }

  @Signature("static string ToString(int value, int toBase)")
  public static String writeInt32(Budget budget, int value, int toBase) {
    return Radixes.print(budget, IntegerType.INT32, value, toBase);
  }

  @Signature("static string ToString(long value, int toBase)")
  public static String writeInt64(Budget budget, long value, int toBase) {
    return Radixes.print(budget, IntegerType.INT64, value, toBase);
  }
}
