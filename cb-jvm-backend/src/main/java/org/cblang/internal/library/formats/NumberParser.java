package org.cblang.internal.library.formats;

import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbFormatException;
import org.cblang.internal.exception.Details;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Reads integers, reals and Booleans as .NET does with the invariant culture. What {@code TryParse}
 * needs gives null on failure, since an exception would cost far more than the reading.
 */
public final class NumberParser {
  private static final int ALL_STYLES = 2 * Numeral.BINARY - 1;
  private static final int RADIX_STYLES = Numeral.HEX | Numeral.BINARY;

  /** No double lies so close to a tie that more digits than this decide how it rounds. */
  private static final int REAL_DIGITS = 800;

  /** Any number of so many digits fits a long. */
  private static final int MAX_LONG_DIGITS = 18;

  private NumberParser() {}

  public static int parseInt(Budget budget, @Nullable String text) {
    return (int) parseInteger(budget, IntegerType.INT32, text, Numeral.INTEGER);
  }

  public static long parseInteger(Budget budget, IntegerType type, @Nullable String s, int styles) {
    String text = Require.notNull(s, "s");
    Long value = tryInteger(budget, type, text, styles);
    if (value != null) {
      return value;
    }
    boolean wellFormed =
        radixOf(styles) == 10
            ? Numeral.read(budget, text, styles) != null
            : radixDigits(budget, text, styles) != null;
    throw wellFormed ? type.overflow(Details.quote(text)) : malformed(text, "a whole number");
  }

  public static @Nullable Long tryInteger(
      Budget budget, IntegerType type, @Nullable String text, int styles) {
    int radix = radixOf(styles);
    if (text == null) {
      return null;
    }
    if (radix == 10) {
      long plain = plainDigits(budget, text);
      if (plain >= 0 && type.wrap(plain) == plain) {
        return plain;
      }
      Numeral numeral = Numeral.read(budget, text, styles);
      return numeral == null ? null : numeral.toInteger(type);
    }
    String digits = radixDigits(budget, text, styles);
    Long bits = digits == null ? null : bits(type, digits, radix);
    return bits == null ? null : Long.valueOf(type.wrap(bits));
  }

  /**
   * Reads the usual case, a few digits and nothing else, which every style allows. Else gives -1.
   */
  private static long plainDigits(Budget budget, String text) {
    if (text.isEmpty() || text.length() > MAX_LONG_DIGITS) {
      return -1;
    }
    Costs.scan(budget, text.length());
    long value = 0;
    for (int i = 0; i < text.length(); i++) {
      if (!Ascii.isDigit(text.charAt(i))) {
        return -1;
      }
      value = value * 10 + (text.charAt(i) - '0');
    }
    return value;
  }

  /**
   * Returns the bits that digits stand for, in a base that is a power of two, if the type has room.
   */
  public static @Nullable Long bits(IntegerType type, String digits, int radix) {
    int width = Integer.numberOfTrailingZeros(radix);
    long bits = 0;
    for (int i = 0; i < digits.length(); i++) {
      if (bits >>> (type.bits - width) != 0) {
        return null;
      }
      bits = (bits << width) | Ascii.digit(digits.charAt(i), radix);
    }
    return bits;
  }

  /** Returns the base that an integer's styles ask for. */
  public static int radixOf(int styles) {
    int specifier = styles & RADIX_STYLES;
    if ((styles & ~ALL_STYLES) != 0
        || specifier == RADIX_STYLES
        || (specifier != 0 && (styles & ~Numeral.WHITE) != specifier)) {
      throw new CbArgumentException("This is no valid combination of NumberStyles.", "style");
    }
    return specifier == 0 ? 10 : specifier == Numeral.HEX ? 16 : 2;
  }

  public static void requireDecimalStyles(int styles) {
    if (radixOf(styles) != 10) {
      throw new CbArgumentException("Only integers can be read as hexadecimal or binary.", "style");
    }
  }

  /** Returns the digits of a hexadecimal or binary number, or null if the text is none. */
  public static @Nullable String radixDigits(Budget budget, String text, int styles) {
    Costs.text(budget, text.length());
    int radix = radixOf(styles);
    int start = (styles & Numeral.LEADING_WHITE) == 0 ? 0 : skipBlanks(text, 0);
    int end = start;
    while (end < text.length() && Ascii.digit(text.charAt(end), radix) >= 0) {
      end++;
    }
    int after = (styles & Numeral.TRAILING_WHITE) == 0 ? end : skipBlanks(text, end);
    return end > start && Numeral.isEnd(text, after) ? text.substring(start, end) : null;
  }

  private static int skipBlanks(String text, int start) {
    int end = start;
    while (end < text.length() && Ascii.isBlank(text.charAt(end))) {
      end++;
    }
    return end;
  }

  public static float parseFloat(Budget budget, @Nullable String text) {
    return Float.parseFloat(realLiteral(budget, text, Numeral.REAL));
  }

  /** Returns a real as Java reads it. Java alone would also take "1f" and "0x1p3". */
  public static String realLiteral(Budget budget, @Nullable String s, int styles) {
    String text = Require.notNull(s, "s");
    String literal = tryRealLiteral(budget, text, styles);
    if (literal == null) {
      throw malformed(text, "a number");
    }
    return literal;
  }

  public static @Nullable String tryRealLiteral(Budget budget, @Nullable String text, int styles) {
    requireDecimalStyles(styles);
    if (text == null) {
      return null;
    }
    Numeral numeral = Numeral.read(budget, text, styles);
    if (numeral != null) {
      budget.steps(Math.min(text.length(), REAL_DIGITS));
      return numeral.realLiteral(REAL_DIGITS);
    }
    for (String sign : new String[] {"", "+", "-"}) {
      for (String word : new String[] {"Infinity", "NaN"}) {
        if (isWord(text, sign.concat(word), ' ')) {
          return sign.concat(word);
        }
      }
    }
    return null;
  }

  public static boolean parseBool(Budget budget, @Nullable String value) {
    String text = Require.notNull(value, "value");
    Boolean truth = tryBool(budget, text);
    if (truth == null) {
      throw Details.unreadable(
          new CbFormatException("String was not recognized as a valid Boolean."),
          text,
          "true or false");
    }
    return truth;
  }

  public static @Nullable Boolean tryBool(Budget budget, @Nullable String text) {
    if (text == null) {
      return null;
    }
    Costs.scan(budget, 2L * text.length());
    return isWord(text, "true", '\0')
        ? Boolean.TRUE
        : isWord(text, "false", '\0') ? Boolean.FALSE : null;
  }

  /** Tells whether a text is a word in either case, but for white space and a filler around it. */
  private static boolean isWord(String text, String word, char filler) {
    int matched = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (matched < word.length()
          && c <= 'z'
          && Character.toLowerCase(c) == Character.toLowerCase(word.charAt(matched))) {
        matched++;
      } else if (matched % word.length() != 0 || !(c == filler || isWhiteSpace(c))) {
        return false;
      }
    }
    return matched == word.length();
  }

  /** Tells what {@code char.IsWhiteSpace} does. */
  public static boolean isWhiteSpace(char c) {
    return c < '\u0085' ? Ascii.isBlank(c) : (c == '\u0085' || Character.isSpaceChar(c));
  }

  public static CbFormatException malformed(String text, String what) {
    return Details.unreadable(malformed(), text, what);
  }

  public static CbFormatException malformed() {
    return new CbFormatException("Input string was not in a correct format.");
  }
}
