package org.cblang.internal.library.formats;

import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;

/**
 * One section of a number's picture, such as {@code #,##0.00}. Sections are separated by
 * semicolons, and serve positive values, negative ones and zero. One is measured in a single pass,
 * which costs less than finding it in a cache would.
 */
final class CustomFormat {
  private static final int NEGATIVE_SECTION = 1;
  private static final int ZERO_SECTION = 2;
  private static final int MAX_EXPONENT_DIGITS = 10;
  private static final char PER_MILLE = '‰';

  private final String format;
  private final int start;
  private int end;

  /** The placeholders before the point and after it. */
  private int wholes;

  private int decimals;

  /** How many of them show even a zero. */
  private int minWholes;

  private int minDecimals;

  /** The power of ten by which percent signs and scaling commas multiply. */
  private int shift;

  private boolean grouped;
  private boolean scientific;

  private CustomFormat(String format, int start) {
    this.format = format;
    this.start = start;
    measure();
  }

  /**
   * Writes a number.
   *
   * @param signedZero whether a negative value that rounds to zero keeps its sign, as a real does
   */
  static String apply(
      Budget budget, String format, Digits digits, boolean negative, boolean signedZero) {
    Costs.scan(budget, 4L * format.length());
    CustomFormat section =
        find(format, digits.isZero() ? ZERO_SECTION : negative ? NEGATIVE_SECTION : 0);
    Digits rounded = section.round(digits);
    if (rounded.isZero() && !digits.isZero()) {
      section = find(format, ZERO_SECTION);
    }
    Costs.text(budget, 2L * (section.end - section.start + Math.max(rounded.point, 0)));
    StringBuilder text = section.write(rounded);
    boolean shows = text.length() > 0 || rounded.point != 0;
    if (negative && section.start == 0 && shows && (signedZero || !rounded.isZero())) {
      text.insert(0, '-');
    }
    return text.toString();
  }

  /** A section that is missing or empty leaves its values to the first. */
  private static CustomFormat find(String format, int index) {
    CustomFormat first = new CustomFormat(format, 0);
    CustomFormat section = first;
    for (int i = 0; i < index; i++) {
      if (section.end == format.length()) {
        return first;
      }
      section = new CustomFormat(format, section.end + 1);
    }
    return section.end == section.start ? first : section;
  }

  private void measure() {
    boolean afterPoint = false;
    int commas = 0;
    for (end = start; end < format.length() && format.charAt(end) != ';'; end = tokenEnd(end)) {
      char c = format.charAt(end);
      switch (c) {
        case '0', '#' -> {
          if (afterPoint) {
            decimals++;
            minDecimals = c == '0' ? decimals : minDecimals;
          } else {
            wholes++;
            minWholes += c == '0' || minWholes > 0 ? 1 : 0;
            grouped |= commas > 0;
            commas = 0;
          }
        }
        case '.' -> afterPoint = true;
        case ',' -> commas += wholes > 0 && !afterPoint ? 1 : 0;
        case '%' -> shift += 2;
        case PER_MILLE -> shift += 3;
        case 'E', 'e' -> scientific |= tokenEnd(end) > end + 1;
        default -> {}
      }
    }
    // Commas that no whole digit follows divide by a thousand each.
    shift -= 3 * commas;
  }

  /** A token is a quotation, an escape, an exponent with its sign and zeros, or one character. */
  private int tokenEnd(int at) {
    char c = format.charAt(at);
    if (c == '\'' || c == '"') {
      int close = format.indexOf(c, at + 1);
      return close < 0 ? format.length() : close + 1;
    }
    if (c == 'E' || c == 'e') {
      int zeros =
          format.startsWith("+", at + 1) || format.startsWith("-", at + 1) ? at + 2 : at + 1;
      int after = zeros;
      while (format.startsWith("0", after)) {
        after++;
      }
      return after > zeros ? after : at + 1;
    }
    return c == '\\' ? Math.min(at + 2, format.length()) : at + 1;
  }

  private Digits round(Digits digits) {
    Digits shifted = digits.shift(shift);
    return scientific
        ? shifted.roundToDigits(wholes + decimals)
        : shifted.roundToDecimals(decimals);
  }

  private StringBuilder write(Digits value) {
    int exponent = scientific && !value.isZero() ? value.point - wholes : 0;
    Digits digits = value.shift(-exponent);
    int shownWholes = scientific ? wholes : Math.max(digits.point, minWholes);
    int shownDecimals = Math.min(Math.max(digits.decimals(), minDecimals), decimals);
    StringBuilder text = new StringBuilder();
    int power = Math.max(wholes, digits.point) - 1;
    boolean pointPending = true;
    boolean exponentPending = scientific;
    for (int at = start, next; at < end; at = next) {
      next = tokenEnd(at);
      char c = format.charAt(at);
      // The digits that the picture has no room for go where its first placeholder or point is.
      for (; power >= wholes && (c == '0' || c == '#' || c == '.'); power--) {
        StandardFormat.appendDigit(text, digits, power, grouped);
      }
      switch (c) {
        case '0', '#' -> {
          if (power < shownWholes && power >= -shownDecimals) {
            StandardFormat.appendDigit(text, digits, power, grouped);
          }
          power--;
        }
        case '.' -> {
          text.append(pointPending && shownDecimals > 0 ? "." : "");
          pointPending = false;
        }
        case ',' -> {}
        case '\\' -> text.append(format, at + 1, next);
        case '\'', '"' ->
            text.append(
                format, at + 1, next > at + 1 && format.charAt(next - 1) == c ? next - 1 : next);
        default -> {
          if (exponentPending && next > at + 1) {
            appendExponent(text, exponent, at, next);
            exponentPending = false;
          } else {
            text.append(format, at, next);
          }
        }
      }
    }
    return text;
  }

  private void appendExponent(StringBuilder text, int exponent, int at, int next) {
    char sign = format.charAt(at + 1);
    text.append(format.charAt(at)).append(exponent < 0 ? "-" : sign == '+' ? "+" : "");
    int zeros = next - at - (sign == '0' ? 1 : 2);
    Ascii.appendPadded(text, Math.abs(exponent), Math.min(zeros, MAX_EXPONENT_DIGITS));
  }
}
