package org.cblang.internal.library.formats;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.cblang.internal.library.support.BigArithmetic;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** A decimal number as it was written, before it is fitted to a type. */
public final class Numeral {
  // The flags of NumberStyles.
  public static final int LEADING_WHITE = 1;
  public static final int TRAILING_WHITE = 2;
  public static final int LEADING_SIGN = 4;
  public static final int TRAILING_SIGN = 8;
  public static final int PARENTHESES = 16;
  public static final int DECIMAL_POINT = 32;
  public static final int THOUSANDS = 64;
  public static final int EXPONENT = 128;
  public static final int CURRENCY_SYMBOL = 256;
  public static final int HEX = 512;
  public static final int BINARY = 1024;

  public static final int WHITE = LEADING_WHITE | TRAILING_WHITE;
  public static final int INTEGER = WHITE | LEADING_SIGN;
  public static final int NUMBER = INTEGER | TRAILING_SIGN | DECIMAL_POINT | THOUSANDS;
  public static final int FLOAT = INTEGER | DECIMAL_POINT | EXPONENT;

  /** What the reals take unless told otherwise. */
  public static final int REAL = FLOAT | THOUSANDS;

  /** Larger than any type or text, yet far from overflowing. */
  private static final long MAX_EXPONENT = 1L << 40;

  /** The largest unsigned number that can be multiplied by ten. */
  private static final long MAX_TENTH = Long.MAX_VALUE / 5;

  private final String text;
  private final int styles;
  private int at;

  private boolean negative;
  private boolean hasSign;
  private boolean hasCurrency;
  private boolean inParentheses;
  private boolean hasPoint;

  /**
   * Where the digits lie, from the first that is not zero to the last, with separators among them.
   */
  private int first = -1;

  private int last;

  /** How many digits that is, and how many of the number's stand before its point. */
  private int count;

  private long point;

  /** How many decimals were written, less the exponent. */
  private long scale;

  private Numeral(String text, int styles) {
    this.text = text;
    this.styles = styles;
  }

  /** Returns null if the text is no number in these styles. */
  public static @Nullable Numeral read(Budget budget, String text, int styles) {
    Costs.scan(budget, 2L * text.length());
    Numeral numeral = new Numeral(text, styles);
    return numeral.read() ? numeral : null;
  }

  // numeral = { affix } mantissa [ exponent ] { affix } { NUL }
  private boolean read() {
    while (acceptSign(LEADING_SIGN)
        || acceptOpening()
        || acceptCurrency()
        || ((!hasSign || hasCurrency) && acceptBlank(LEADING_WHITE))) {}
    if (!readMantissa()) {
      return false;
    }
    readExponent();
    while (acceptBlank(TRAILING_WHITE)
        || acceptSign(TRAILING_SIGN)
        || acceptClosing()
        || acceptCurrency()) {}
    return !inParentheses && isEnd(text, at);
  }

  /** .NET lets a number be followed by the zeros that fill a buffer. */
  static boolean isEnd(String text, int at) {
    int end = at;
    while (end < text.length() && text.charAt(end) == '\0') {
      end++;
    }
    return end == text.length();
  }

  private boolean readMantissa() {
    boolean hasDigits = false;
    int seen = 0;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      if (Ascii.isDigit(c)) {
        hasDigits = true;
        first = first < 0 && c != '0' ? at : first;
        seen += first < 0 ? 0 : 1;
        if (c != '0') {
          last = at;
          count = seen;
        }
        scale += hasPoint ? 1 : 0;
      } else if (c == '.' && allows(DECIMAL_POINT) && !hasPoint) {
        hasPoint = true;
      } else if (c != ',' || !allows(THOUSANDS) || !hasDigits || hasPoint) {
        break;
      }
    }
    point = seen - scale;
    return hasDigits;
  }

  private void readExponent() {
    int start = at;
    if (!allows(EXPONENT) || !(accept('e') || accept('E'))) {
      return;
    }
    int sign = accept('+') || !accept('-') ? 1 : -1;
    int end = Ascii.skipDigits(text, at);
    if (end == at) {
      at = start;
      return;
    }
    long exponent = 0;
    for (; at < end; at++) {
      exponent = Math.min(10 * exponent + text.charAt(at) - '0', MAX_EXPONENT);
    }
    point += sign * exponent;
    scale -= sign * exponent;
  }

  private boolean acceptSign(int style) {
    if (hasSign || !allows(style)) {
      return false;
    }
    negative = accept('-');
    hasSign = negative || accept('+');
    return hasSign;
  }

  private boolean acceptOpening() {
    if (hasSign || !allows(PARENTHESES) || !accept('(')) {
      return false;
    }
    hasSign = true;
    negative = true;
    inParentheses = true;
    return true;
  }

  private boolean acceptClosing() {
    boolean closes = inParentheses && accept(')');
    inParentheses &= !closes;
    return closes;
  }

  private boolean acceptCurrency() {
    boolean found = !hasCurrency && allows(CURRENCY_SYMBOL) && accept('¤');
    hasCurrency |= found;
    return found;
  }

  private boolean acceptBlank(int style) {
    return allows(style)
        && at < text.length()
        && Ascii.isBlank(text.charAt(at))
        && accept(text.charAt(at));
  }

  private boolean accept(char c) {
    boolean found = at < text.length() && text.charAt(at) == c;
    at += found ? 1 : 0;
    return found;
  }

  private boolean allows(int style) {
    return (styles & style) != 0;
  }

  public boolean isNegative() {
    return negative;
  }

  /** Returns the value if it is whole and the type holds it, or else null. */
  @Nullable Long toInteger(IntegerType type) {
    if (count == 0) {
      return negative && hasPoint && !type.isSigned ? null : 0L;
    }
    if (point < count) {
      return null;
    }
    long size = 0;
    for (long i = first, left = point; left > 0; i++) {
      char c = i <= last ? text.charAt((int) i) : '0';
      if (Ascii.isDigit(c)) {
        long next = 10 * size + c - '0';
        if (Long.compareUnsigned(size, MAX_TENTH) > 0 || Long.compareUnsigned(next, size) < 0) {
          return null;
        }
        size = next;
        left--;
      }
    }
    return type.holds(negative, size) ? Long.valueOf(negative ? -size : size) : null;
  }

  /** Returns null if it has a fraction. */
  public @Nullable BigInteger toBigInteger(Budget budget) {
    if (count == 0 || point < count) {
      return count == 0 ? BigInteger.ZERO : null;
    }
    Costs.text(budget, count);
    BigInteger size = BigArithmetic.parse(budget, digits(count));
    if (point > count) {
      size =
          BigArithmetic.multiply(
              budget, size, BigArithmetic.pow(budget, BigInteger.TEN, point - count));
    }
    return negative ? size.negate() : size;
  }

  /**
   * Returns the size at the written scale, or as near as matters to a type that has fewer than so
   * many digits and powers of ten on either side of the point.
   */
  public BigDecimal magnitude(int limit) {
    int near = (int) Math.max(Math.min(point, limit), -limit);
    if (count == 0) {
      return BigDecimal.valueOf(0, (int) Math.max(Math.min(scale, limit), 0));
    }
    // What is cut off ends in a digit that is not zero, and one such digit rounds as they all
    // would.
    String digits = count > limit ? digits(limit).concat("1") : digits(count);
    long written = Math.min(scale + point, limit);
    BigDecimal size = new BigDecimal(digits).scaleByPowerOfTen(near - digits.length());
    return size.setScale((int) Math.max(size.scale(), written - near));
  }

  /** Returns the nearest real's text as Java reads it, in no more digits than can matter to it. */
  String realLiteral(int limit) {
    StringBuilder literal = new StringBuilder(negative ? "-0." : "0.");
    literal.append(digits(Math.min(count, limit))).append(count > limit ? "1e" : "e");
    return literal.append(Math.max(Math.min(point, limit), -limit)).toString();
  }

  private String digits(int wanted) {
    StringBuilder digits = new StringBuilder(wanted);
    for (int i = first; digits.length() < wanted; i++) {
      if (Ascii.isDigit(text.charAt(i))) {
        digits.append(text.charAt(i));
      }
    }
    return digits.toString();
  }
}
