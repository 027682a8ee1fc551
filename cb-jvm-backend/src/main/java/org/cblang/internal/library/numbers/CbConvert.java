package org.cblang.internal.library.numbers;

import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.exception.CbInvalidCastException;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.formats.NumberParser;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.text.CharStatics;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** {@code System.Convert}. The overloads for {@code object} serve strings and rarer sources too. */
public final class CbConvert {
  private CbConvert() {}

  public static int ToInt32(long value) {
    if (value != (int) value) {
      throw NumberParser.overflow("an Int32");
    }
    return (int) value;
  }

  public static int ToInt32(double value) {
    return ToInt32(round(value, "an Int32"));
  }

  public static int ToInt32(Budget budget, @Nullable Object value) {
    if (value instanceof String text) {
      return NumberParser.parseInt(budget, text);
    }
    return ToInt32(integer(value, "Int32"));
  }

  public static int ToInt32(Budget budget, @Nullable String text, int radix) {
    long value = ToInt64(budget, text, radix);
    // In the other bases, the digits are the number's bits.
    return radix != 10 && value >>> Integer.SIZE == 0 ? (int) value : ToInt32(value);
  }

  public static long ToInt64(long value) {
    return value;
  }

  public static long ToInt64(double value) {
    return round(value, "an Int64");
  }

  public static long ToInt64(Budget budget, @Nullable Object value) {
    return value instanceof String text
        ? NumberParser.parseLong(budget, text)
        : integer(value, "Int64");
  }

  public static long ToInt64(Budget budget, @Nullable String text, int radix) {
    requireRadix(radix);
    if (text != null && text.isEmpty()) {
      throw new CbArgumentOutOfRangeException("value");
    }
    if (radix == 10 || text == null) {
      return ToInt64(budget, text);
    }
    Costs.scan(budget, text.length());
    int start = text.startsWith("+") ? 1 : 0;
    String digits =
        text.substring(
            radix == 16 && text.regionMatches(true, start, "0x", 0, 2) ? start + 2 : start);
    if (text.startsWith("-")) {
      throw new CbArgumentException("String cannot contain a minus sign if the base is not 10.");
    }
    if (digits.isEmpty()
        || !digits.chars().allMatch(c -> c <= 'f' && Character.digit(c, radix) >= 0)) {
      throw NumberParser.malformed();
    }
    try {
      return Long.parseUnsignedLong(digits, radix);
    } catch (NumberFormatException tooLarge) {
      throw NumberParser.overflow("a UInt64");
    }
  }

  public static double ToDouble(Budget budget, @Nullable Object value) {
    return value instanceof String text
        ? NumberParser.parseDouble(budget, text)
        : number(value, "Double").doubleValue();
  }

  public static float ToSingle(Budget budget, @Nullable Object value) {
    return value instanceof String text
        ? NumberParser.parseFloat(budget, text)
        : number(value, "Single").floatValue();
  }

  public static boolean ToBoolean(Budget budget, @Nullable Object value) {
    return value instanceof String text
        ? NumberParser.parseBool(budget, text)
        : number(value, "Boolean").doubleValue() != 0;
  }

  public static char ToChar(@Nullable Object value) {
    if (value instanceof String text) {
      return CharStatics.Parse(text);
    }
    if (value instanceof Boolean || value instanceof Double || value instanceof Float) {
      throw invalidCast(value, "Char");
    }
    long code = integer(value, "Char");
    if (code != (char) code) {
      throw NumberParser.overflow("a character");
    }
    return (char) code;
  }

  public static @Nullable String ToString(@Nullable String value) {
    return value;
  }

  public static String ToString(Budget budget, @Nullable Object value) {
    return Text.of(budget, value);
  }

  public static String ToString(Budget budget, int value, int radix) {
    return ToString(budget, radix == 10 ? value : Integer.toUnsignedLong(value), radix);
  }

  public static String ToString(Budget budget, long value, int radix) {
    return Costs.made(
        budget,
        requireRadix(radix) == 10 ? Long.toString(value) : Long.toUnsignedString(value, radix));
  }

  private static int requireRadix(int radix) {
    if (radix != 2 && radix != 8 && radix != 10 && radix != 16) {
      throw new CbArgumentException("Invalid Base.");
    }
    return radix;
  }

  private static long round(double value, String type) {
    if (Double.isNaN(value) || value < -0x1p63 || value >= 0x1p63) {
      throw NumberParser.overflow(type);
    }
    return (long) Math.rint(value);
  }

  private static long integer(@Nullable Object value, String type) {
    if (value instanceof Character c) {
      return c;
    }
    Number number = number(value, type);
    return number instanceof Integer || number instanceof Long
        ? number.longValue()
        : round(number.doubleValue(), "an " + type);
  }

  private static Number number(@Nullable Object value, String type) {
    if (value == null) {
      return 0;
    }
    if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    if (value instanceof Number number) {
      return number;
    }
    throw invalidCast(value, type);
  }

  private static CbInvalidCastException invalidCast(Object value, String type) {
    String source = Text.typeName(value.getClass());
    return new CbInvalidCastException(
        "Invalid cast from '"
            + source.substring(source.lastIndexOf('.') + 1)
            + "' to '"
            + type
            + "'.");
  }
}
