package org.cblang.internal.library.numbers;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.exception.Details;
import org.cblang.internal.library.core.CbFormatProvider;
import org.cblang.internal.library.formats.IntegerType;
import org.cblang.internal.library.formats.NumberParser;
import org.cblang.internal.library.formats.Numeral;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The members of {@code decimal}, beside its {@link DecimalFunctions}. */
public final class DecimalMembers {
  @Signature("const decimal Zero")
  public static final CbDecimal Zero = CbDecimal.DEFAULT;

  @Signature("const decimal One")
  public static final CbDecimal One = Decimals.of(1);

  @Signature("const decimal MinusOne")
  public static final CbDecimal MinusOne = Decimals.of(-1);

  @Signature("const decimal MaxValue")
  public static final CbDecimal MaxValue = new CbDecimal(-1, -1, 0, false);

  @Signature("const decimal MinValue")
  public static final CbDecimal MinValue = MaxValue.withSign(true);

  /** Where the scale lies in the last of the four words of {@code GetBits}. */
  private static final int SCALE_SHIFT = 16;

  /** More digits than this change nothing but which way a tie goes. */
  private static final int PARSED_DIGITS = 2 * Decimals.MAX_DIGITS;

  /** An OLE currency counts ten-thousandths. */
  private static final int CURRENCY_SCALE = 4;

  private DecimalMembers() {}

  @Signature("new(int value)")
  public static CbDecimal ofInt32(int value) {
    return Decimals.of((long) value);
  }

  @Signature("new(uint value)")
  public static CbDecimal ofUInt32(int value) {
    return Decimals.of(Integer.toUnsignedLong(value));
  }

  @Signature("new(long value)")
  public static CbDecimal ofInt64(long value) {
    return Decimals.of(value);
  }

  @Signature("new(ulong value)")
  public static CbDecimal ofUInt64(long value) {
    return Decimals.ofUnsigned(value);
  }

  @Signature("new(float value)")
  public static CbDecimal ofSingle(float value) {
    return Decimals.of(value);
  }

  @Signature("new(double value)")
  public static CbDecimal ofDouble(double value) {
    return Decimals.of(value);
  }

  @Signature("new(int lo, int mid, int hi, bool isNegative, byte scale)")
  public static CbDecimal ofParts(int lo, int mid, int hi, boolean isNegative, int scale) {
    long low = Integer.toUnsignedLong(lo) | ((long) mid << Integer.SIZE);
    return new CbDecimal(low, hi, requireScale(scale, "scale"), isNegative);
  }

  @Signature("new(int[] bits)")
  public static CbDecimal ofBits(int @Nullable [] bits) {
    int[] words = Require.notNull(bits, "bits");
    int flags = words.length == 4 ? words[3] & Integer.MAX_VALUE : -1;
    int scale = flags >>> SCALE_SHIFT;
    if (flags != scale << SCALE_SHIFT || scale > CbDecimal.MAX_SCALE) {
      throw new CbArgumentException("These are not the four words of a Decimal.");
    }
    return ofParts(words[0], words[1], words[2], words[3] < 0, scale);
  }

  static int requireScale(int scale, String name) {
    if (scale < 0 || scale > CbDecimal.MAX_SCALE) {
      throw new CbArgumentOutOfRangeException(name, "A Decimal has between 0 and 28 decimals.");
    }
    return scale;
  }

  public static int[] GetBits(Budget budget, CbDecimal d) {
    Costs.slots(budget, 1);
    int flags = (d.scale << SCALE_SHIFT) | (d.negative ? Integer.MIN_VALUE : 0);
    return new int[] {(int) d.low, (int) (d.low >>> Integer.SIZE), d.high, flags};
  }

  @Signature("byte Scale { get; }")
  public static int scale(CbDecimal value) {
    return value.scale;
  }

  public static CbDecimal Add(CbDecimal d1, CbDecimal d2) {
    return Decimals.add(d1, d2);
  }

  public static CbDecimal Subtract(CbDecimal d1, CbDecimal d2) {
    return Decimals.subtract(d1, d2);
  }

  public static CbDecimal Multiply(CbDecimal d1, CbDecimal d2) {
    return Decimals.multiply(d1, d2);
  }

  public static CbDecimal Divide(CbDecimal d1, CbDecimal d2) {
    return Decimals.divide(d1, d2);
  }

  public static CbDecimal Remainder(CbDecimal d1, CbDecimal d2) {
    return Decimals.remainder(d1, d2);
  }

  public static CbDecimal Negate(CbDecimal d) {
    return Decimals.negate(d);
  }

  public static int Compare(CbDecimal d1, CbDecimal d2) {
    return Decimals.compare(d1, d2);
  }

  public static CbDecimal CopySign(CbDecimal value, CbDecimal sign) {
    return value.withSign(sign.negative);
  }

  public static CbDecimal MaxMagnitude(CbDecimal x, CbDecimal y) {
    int order = Decimals.compareMagnitudes(x, y);
    return order > 0 || (order == 0 && !x.negative) ? x : y;
  }

  public static CbDecimal MinMagnitude(CbDecimal x, CbDecimal y) {
    int order = Decimals.compareMagnitudes(x, y);
    return order < 0 || (order == 0 && x.negative) ? x : y;
  }

  public static boolean IsNegative(CbDecimal value) {
    return value.negative;
  }

  public static boolean IsPositive(CbDecimal value) {
    return !value.negative;
  }

  public static boolean IsInteger(CbDecimal value) {
    return value.equals(DecimalFunctions.Truncate(value));
  }

  public static boolean IsEvenInteger(CbDecimal value) {
    return IsInteger(value) && (DecimalFunctions.Truncate(value).low & 1) == 0;
  }

  public static boolean IsOddInteger(CbDecimal value) {
    return IsInteger(value) && !IsEvenInteger(value);
  }

  public static boolean IsCanonical(CbDecimal value) {
    return value.scale == 0
        || !value.equals(Decimals.round(value, value.scale - 1, RoundingMode.DOWN));
  }

  @Signature("static sbyte ToSByte(decimal value)")
  public static int toSByte(CbDecimal value) {
    return narrow(value, IntegerType.SBYTE);
  }

  @Signature("static byte ToByte(decimal value)")
  public static int toByte(CbDecimal value) {
    return narrow(value, IntegerType.BYTE);
  }

  @Signature("static short ToInt16(decimal value)")
  public static int toInt16(CbDecimal value) {
    return narrow(value, IntegerType.INT16);
  }

  @Signature("static ushort ToUInt16(decimal value)")
  public static int toUInt16(CbDecimal value) {
    return narrow(value, IntegerType.UINT16);
  }

  public static int ToInt32(CbDecimal d) {
    return narrow(d, IntegerType.INT32);
  }

  @Signature("static uint ToUInt32(decimal d)")
  public static int toUInt32(CbDecimal d) {
    return narrow(d, IntegerType.UINT32);
  }

  private static int narrow(CbDecimal value, IntegerType type) {
    return (int) Decimals.toInteger(value, type.min, type.max);
  }

  public static long ToInt64(CbDecimal d) {
    return Decimals.toInteger(d, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  @Signature("static ulong ToUInt64(decimal d)")
  public static long toUInt64(CbDecimal d) {
    return Decimals.toUnsignedLong(d);
  }

  public static float ToSingle(CbDecimal d) {
    return Decimals.toFloat(d);
  }

  public static double ToDouble(CbDecimal d) {
    return Decimals.toDouble(d);
  }

  public static long ToOACurrency(CbDecimal value) {
    BigDecimal units = value.toBigDecimal().setScale(CURRENCY_SCALE, RoundingMode.HALF_EVEN);
    return AnyNumber.fit(IntegerType.INT64, units.unscaledValue(), /* saturating= */ false);
  }

  public static CbDecimal FromOACurrency(long cy) {
    BigDecimal value = BigDecimal.valueOf(cy, CURRENCY_SCALE);
    return Decimals.of(cy == 0 ? value : value.stripTrailingZeros());
  }

  @Signature("static decimal CreateChecked<TOther>(TOther value)")
  public static CbDecimal createChecked(@Nullable Object value) {
    return AnyNumber.toDecimal(value);
  }

  @Signature("static decimal CreateSaturating<TOther>(TOther value)")
  @Signature("static decimal CreateTruncating<TOther>(TOther value)")
  public static CbDecimal createSaturating(@Nullable Object value) {
    double size = AnyNumber.toDouble(value);
    if (value instanceof CbDecimal || Math.abs(size) < 0x1p96) {
      return AnyNumber.toDecimal(value);
    }
    return Double.isNaN(size) ? Zero : MaxValue.withSign(size < 0);
  }

  public static CbDecimal Parse(Budget budget, @Nullable String s) {
    return parse(budget, s, CbNumberStyles.Number, null);
  }

  public static CbDecimal Parse(
      Budget budget, @Nullable String s, @Nullable CbFormatProvider provider) {
    return Parse(budget, s);
  }

  @Signature("static decimal Parse(string s, NumberStyles style, IFormatProvider provider = null)")
  public static CbDecimal parse(
      Budget budget,
      @Nullable String s,
      CbNumberStyles style,
      @Nullable CbFormatProvider provider) {
    String text = Require.notNull(s, "s");
    CbDecimal value = read(budget, text, style.flags());
    if (value == null) {
      throw Numeral.read(budget, text, style.flags()) == null
          ? NumberParser.malformed(text, "a number")
          : Details.outOfRange(Decimals.overflow(), text, "decimal");
    }
    return value;
  }

  static @Nullable CbDecimal read(Budget budget, @Nullable String text, int styles) {
    NumberParser.requireDecimalStyles(styles);
    Numeral numeral = text == null ? null : Numeral.read(budget, text, styles);
    return numeral == null
        ? null
        : Decimals.fit(numeral.magnitude(PARSED_DIGITS), numeral.isNegative());
  }

  @Signature("string ToString(string format, IFormatProvider provider)")
  public static String format(
      Budget budget,
      CbDecimal value,
      @Nullable String format,
      @Nullable CbFormatProvider provider) {
    return value.format(budget, format);
  }
}
