package org.cblang.internal.library.convert;

import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.exception.Details;
import org.cblang.internal.library.formats.Ascii;
import org.cblang.internal.library.formats.IntegerType;
import org.cblang.internal.library.formats.NumberParser;
import org.cblang.internal.library.formats.Numeral;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** Integers in the bases that {@code Convert} takes. In all but ten, the digits are the bits. */
final class Radixes {
  private Radixes() {}

  static String print(Budget budget, IntegerType type, long value, int radix) {
    return Costs.made(
        budget,
        requireRadix(radix) == 10
            ? type.text(value)
            : Long.toUnsignedString(type.bitsOf(value), radix));
  }

  static long parse(Budget budget, IntegerType type, @Nullable String text, int radix) {
    requireRadix(radix);
    if (text == null) {
      return 0;
    }
    if (text.isEmpty()) {
      throw new CbArgumentOutOfRangeException("value");
    }
    boolean negative = text.startsWith("-");
    if (negative && radix != 10) {
      throw new CbArgumentException("String cannot contain a minus sign if the base is not 10.");
    }
    if (negative && !type.isSigned) {
      throw type.overflow(Details.quote(text));
    }
    if (radix == 10) {
      return NumberParser.parseInteger(budget, type, text, Numeral.LEADING_SIGN);
    }
    Costs.text(budget, text.length());
    int start = text.startsWith("+") ? 1 : 0;
    start += radix == 16 && text.regionMatches(true, start, "0x", 0, 2) ? 2 : 0;
    int end = start;
    while (end < text.length() && Ascii.digit(text.charAt(end), radix) >= 0) {
      end++;
    }
    Long bits = NumberParser.bits(type, text.substring(start, end), radix);
    if (bits == null) {
      throw type.overflow(Details.quote(text));
    }
    if (end == start || end < text.length()) {
      throw NumberParser.malformed(text, "a whole number in base " + radix);
    }
    return type.wrap(bits);
  }

  private static int requireRadix(int radix) {
    if (radix != 2 && radix != 8 && radix != 10 && radix != 16) {
      throw new CbArgumentException("Invalid Base.");
    }
    return radix;
  }
}
