package org.cblang.internal.library.numbers;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.cblang.internal.exception.CbOverflowException;
import org.cblang.internal.library.core.CbFormatProvider;
import org.cblang.internal.library.formats.Ascii;
import org.cblang.internal.library.formats.IntegerType;
import org.cblang.internal.library.formats.NumberParser;
import org.cblang.internal.library.formats.Numeral;
import org.cblang.internal.library.support.BigArithmetic;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** What makes a {@code BigInteger} from other values, text and bytes, and turns it back. */
public final class BigIntegerConversions {
  private static final int DOUBLE_BITS = 53;

  private BigIntegerConversions() {}

  @Signature("new(int value)")
  @Signature("static implicit operator BigInteger(sbyte value)")
  @Signature("static implicit operator BigInteger(byte value)")
  @Signature("static implicit operator BigInteger(short value)")
  @Signature("static implicit operator BigInteger(ushort value)")
  @Signature("static implicit operator BigInteger(int value)")
  public static CbBigInteger ofInt32(Budget budget, int value) {
    return ofInt64(budget, value);
  }

  @Signature("static implicit operator BigInteger(char value)")
  public static CbBigInteger ofChar(Budget budget, char value) {
    return ofInt64(budget, value);
  }

  @Signature("new(uint value)")
  @Signature("static implicit operator BigInteger(uint value)")
  public static CbBigInteger ofUInt32(Budget budget, int value) {
    return ofInt64(budget, Integer.toUnsignedLong(value));
  }

  @Signature("new(long value)")
  @Signature("static implicit operator BigInteger(long value)")
  public static CbBigInteger ofInt64(Budget budget, long value) {
    BigArithmetic.make(budget, Long.SIZE);
    return CbBigInteger.from(BigInteger.valueOf(value));
  }

  @Signature("new(ulong value)")
  @Signature("static implicit operator BigInteger(ulong value)")
  public static CbBigInteger ofUInt64(Budget budget, long value) {
    BigArithmetic.make(budget, Long.SIZE);
    BigInteger low = BigInteger.valueOf(value & Long.MAX_VALUE);
    return CbBigInteger.from(value >= 0 ? low : low.setBit(Long.SIZE - 1));
  }

  @Signature("new(float value)")
  @Signature("static explicit operator BigInteger(float value)")
  public static CbBigInteger ofSingle(Budget budget, float value) {
    return ofDouble(budget, value);
  }

  @Signature("new(double value)")
  @Signature("static explicit operator BigInteger(double value)")
  public static CbBigInteger ofDouble(Budget budget, double value) {
    BigArithmetic.make(budget, Math.max(Math.getExponent(value), 0));
    return CbBigInteger.from(truncate(value));
  }

  static BigInteger truncate(double value) {
    if (!Double.isFinite(value)) {
      throw new CbOverflowException("Only a finite number has an integer part.");
    }
    return Math.abs(value) < 0x1p63
        ? BigInteger.valueOf((long) value)
        : new BigDecimal(value).toBigInteger();
  }

  @Signature("new(decimal value)")
  @Signature("static explicit operator BigInteger(decimal value)")
  public static CbBigInteger ofDecimal(Budget budget, CbDecimal value) {
    return create(budget, value);
  }

  @Signature("static BigInteger CreateChecked<TOther>(TOther value)")
  @Signature("static BigInteger CreateSaturating<TOther>(TOther value)")
  @Signature("static BigInteger CreateTruncating<TOther>(TOther value)")
  public static CbBigInteger create(Budget budget, @Nullable Object value) {
    BigInteger number = AnyNumber.toBigInteger(value);
    BigArithmetic.make(budget, number.bitLength());
    return CbBigInteger.from(number);
  }

  @Signature("static explicit operator sbyte(BigInteger value)")
  public static int toSByte(CbBigInteger value) {
    return (int) fit(IntegerType.SBYTE, value);
  }

  @Signature("static explicit operator byte(BigInteger value)")
  public static int toByte(CbBigInteger value) {
    return (int) fit(IntegerType.BYTE, value);
  }

  @Signature("static explicit operator short(BigInteger value)")
  public static int toInt16(CbBigInteger value) {
    return (int) fit(IntegerType.INT16, value);
  }

  @Signature("static explicit operator ushort(BigInteger value)")
  public static int toUInt16(CbBigInteger value) {
    return (int) fit(IntegerType.UINT16, value);
  }

  @Signature("static explicit operator char(BigInteger value)")
  public static char toChar(CbBigInteger value) {
    return (char) toUInt16(value);
  }

  @Signature("static explicit operator int(BigInteger value)")
  public static int toInt32(CbBigInteger value) {
    return (int) fit(IntegerType.INT32, value);
  }

  @Signature("static explicit operator uint(BigInteger value)")
  public static int toUInt32(CbBigInteger value) {
    return (int) fit(IntegerType.UINT32, value);
  }

  @Signature("static explicit operator long(BigInteger value)")
  public static long toInt64(CbBigInteger value) {
    return fit(IntegerType.INT64, value);
  }

  @Signature("static explicit operator ulong(BigInteger value)")
  public static long toUInt64(CbBigInteger value) {
    return fit(IntegerType.UINT64, value);
  }

  private static long fit(IntegerType type, CbBigInteger value) {
    return AnyNumber.fit(type, value.toBigInteger(), /* saturating= */ false);
  }

  @Signature("static explicit operator float(BigInteger value)")
  public static float toSingle(CbBigInteger value) {
    return (float) toDouble(value);
  }

  /** Drops the bits that do not fit, where Java would round. */
  @Signature("static explicit operator double(BigInteger value)")
  public static double toDouble(CbBigInteger value) {
    BigInteger size = value.toBigInteger().abs();
    int dropped = Math.max(size.bitLength() - DOUBLE_BITS, 0);
    return value.get_Sign() * Math.scalb(size.shiftRight(dropped).doubleValue(), dropped);
  }

  @Signature("static explicit operator decimal(BigInteger value)")
  public static CbDecimal toDecimal(CbBigInteger value) {
    if (value.GetBitLength() > CbDecimal.BITS) {
      throw Decimals.overflow();
    }
    return Decimals.of(new BigDecimal(value.toBigInteger()));
  }

  @Signature("bool Equals(long other)")
  public static boolean equalsInt64(CbBigInteger value, long other) {
    return value.equals(ofInt64(Budget.NONE, other));
  }

  @Signature("bool Equals(ulong other)")
  public static boolean equalsUInt64(CbBigInteger value, long other) {
    return value.equals(ofUInt64(Budget.NONE, other));
  }

  @Signature("int CompareTo(long other)")
  public static int compareToInt64(CbBigInteger value, long other) {
    return value.compareTo(ofInt64(Budget.NONE, other));
  }

  @Signature("int CompareTo(ulong other)")
  public static int compareToUInt64(CbBigInteger value, long other) {
    return value.compareTo(ofUInt64(Budget.NONE, other));
  }

  @Signature("new(byte[] value, bool isUnsigned = false, bool isBigEndian = false)")
  public static CbBigInteger ofBytes(
      Budget budget, byte @Nullable [] value, boolean isUnsigned, boolean isBigEndian) {
    byte[] given = Require.notNull(value, "value");
    BigArithmetic.make(budget, 2L * Byte.SIZE * given.length);
    byte[] bytes = isBigEndian ? given : reverse(given.clone());
    return CbBigInteger.from(
        isUnsigned || bytes.length == 0 ? new BigInteger(1, bytes) : new BigInteger(bytes));
  }

  @Signature("byte[] ToByteArray(bool isUnsigned = false, bool isBigEndian = false)")
  public static byte[] toBytes(
      Budget budget, CbBigInteger value, boolean isUnsigned, boolean isBigEndian) {
    int count = byteCount(value, isUnsigned);
    BigArithmetic.make(budget, 2L * Byte.SIZE * count);
    byte[] signed = value.toBigInteger().toByteArray();
    byte[] bytes = Arrays.copyOfRange(signed, signed.length - count, signed.length);
    return isBigEndian ? bytes : reverse(bytes);
  }

  @Signature("int GetByteCount(bool isUnsigned = false)")
  public static int byteCount(CbBigInteger value, boolean isUnsigned) {
    if (isUnsigned && value.get_Sign() < 0) {
      throw new CbOverflowException("A negative number has no unsigned form.");
    }
    return (value.toBigInteger().bitLength() - (isUnsigned ? 1 : 0)) / Byte.SIZE + 1;
  }

  private static byte[] reverse(byte[] bytes) {
    for (int i = 0, j = bytes.length - 1; i < j; i++, j--) {
      byte first = bytes[i];
      bytes[i] = bytes[j];
      bytes[j] = first;
    }
    return bytes;
  }

  public static CbBigInteger Parse(Budget budget, @Nullable String value) {
    return parse(budget, value, CbNumberStyles.Integer, null);
  }

  public static CbBigInteger Parse(
      Budget budget, @Nullable String value, @Nullable CbFormatProvider provider) {
    return Parse(budget, value);
  }

  @Signature(
      "static BigInteger Parse(string value, NumberStyles style, IFormatProvider provider = null)")
  public static CbBigInteger parse(
      Budget budget,
      @Nullable String value,
      CbNumberStyles style,
      @Nullable CbFormatProvider provider) {
    String text = Require.notNull(value, "value");
    CbBigInteger parsed = read(budget, text, style.flags());
    if (parsed == null) {
      throw NumberParser.malformed(text, "a whole number");
    }
    return parsed;
  }

  static @Nullable CbBigInteger read(Budget budget, @Nullable String text, int styles) {
    int radix = NumberParser.radixOf(styles);
    if (text == null) {
      return null;
    }
    if (radix != 10) {
      String digits = NumberParser.radixDigits(budget, text, styles);
      return digits == null ? null : ofTwosComplement(budget, digits, radix);
    }
    Numeral numeral = Numeral.read(budget, text, styles);
    BigInteger value = numeral == null ? null : numeral.toBigInteger(budget);
    return value == null ? null : CbBigInteger.from(value);
  }

  /** The first digit's first bit is the sign. */
  private static CbBigInteger ofTwosComplement(Budget budget, String digits, int radix) {
    int width = Integer.numberOfTrailingZeros(radix);
    long bits = (long) width * digits.length();
    BigArithmetic.make(budget, bits);
    int perByte = Byte.SIZE / width;
    byte[] bytes = new byte[(digits.length() + perByte - 1) / perByte];
    int sign = Ascii.digit(digits.charAt(0), radix) < radix / 2 ? 0 : radix - 1;
    int filled = bytes.length * perByte - digits.length();
    for (int i = 0; i < filled + digits.length(); i++) {
      int digit = i < filled ? sign : Ascii.digit(digits.charAt(i - filled), radix);
      bytes[i / perByte] = (byte) ((bytes[i / perByte] << width) | digit);
    }
    return CbBigInteger.from(new BigInteger(bytes));
  }
}
