package org.cblang.internal.library.formats;

import org.cblang.internal.exception.CbFormatException;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** A number format of one letter and an optional precision, such as {@code N2}. */
final class StandardFormat {
  static final int NO_PRECISION = -1;

  private static final int MAX_PRECISION = 999_999_999;
  private static final int DEFAULT_DECIMALS = 2;
  private static final int DEFAULT_SCIENTIFIC_DECIMALS = 6;
  private static final int PERCENT_PLACES = 2;

  /** The general format writes 0.0001 in full, and anything smaller with an exponent. */
  private static final int MIN_PLAIN_POINT = -3;

  /** Room for a sign, a point, an exponent and symbols. */
  private static final int TRIMMINGS = 16;

  static final StandardFormat GENERAL = new StandardFormat('G', NO_PRECISION);

  /** The letter, as a capital. */
  final char letter;

  final int precision;
  final boolean isLowerCase;

  private StandardFormat(char letter, int precision) {
    this.letter = Character.toUpperCase(letter);
    this.isLowerCase = letter != this.letter;
    this.precision = precision;
  }

  /** Returns null for a custom pattern. */
  static @Nullable StandardFormat parse(@Nullable String format) {
    if (format == null || format.isEmpty()) {
      return GENERAL;
    }
    char letter = format.charAt(0);
    if (letter > 'z' || !Character.isLetter(letter)) {
      return null;
    }
    long precision = 0;
    int end = 1;
    for (; end < format.length() && Ascii.isDigit(format.charAt(end)); end++) {
      precision = 10 * precision + format.charAt(end) - '0';
      if (precision > MAX_PRECISION) {
        throw invalid();
      }
    }
    if (end < format.length() && format.charAt(end) != '\0') {
      return null;
    }
    return new StandardFormat(letter, end == 1 ? NO_PRECISION : (int) precision);
  }

  static CbFormatException invalid() {
    return new CbFormatException("Format specifier was invalid.");
  }

  boolean isGeneral() {
    return letter == 'G' || letter == 'R';
  }

  /** Returns how many of the value's own decimals a format other than E and G shows. */
  int decimals() {
    return (precision < 0 ? DEFAULT_DECIMALS : precision) + (letter == 'P' ? PERCENT_PLACES : 0);
  }

  /** Returns how many digits the format E shows. */
  int scientificDigits() {
    return 1 + (precision < 0 ? DEFAULT_SCIENTIFIC_DECIMALS : precision);
  }

  /**
   * Writes a number in any format that is not for integers alone.
   *
   * @param signedZero whether a negative value that rounds to zero keeps its sign, as a real does
   */
  String apply(Budget budget, Digits digits, boolean negative, boolean signedZero) {
    if (isGeneral()) {
      int limit = precision > 0 ? precision : digits.count();
      return general(
          budget, digits.roundToDigits(limit), negative && (signedZero || !digits.isZero()), limit);
    }
    if (letter == 'E') {
      Digits rounded = digits.roundToDigits(scientificDigits());
      StringBuilder text = start(budget, scientificDigits());
      text.append(negative && (signedZero || !digits.isZero()) ? "-" : "");
      return scientific(text, rounded, scientificDigits() - 1, 3).toString();
    }
    if ("CFNP".indexOf(letter) < 0) {
      throw invalid();
    }
    int places = letter == 'P' ? PERCENT_PLACES : 0;
    Digits rounded = digits.roundToDecimals(decimals()).shift(places);
    boolean signed = negative && (signedZero || !rounded.isZero());
    StringBuilder text = start(budget, 2L * Math.max(rounded.point, 0) + decimals());
    text.append(!signed ? "" : letter == 'C' ? "(" : "-").append(letter == 'C' ? "¤" : "");
    fixed(text, rounded, decimals() - places, /* grouped= */ letter != 'F');
    return text.append(letter == 'P' ? " %" : letter == 'C' && signed ? ")" : "").toString();
  }

  /** Writes all the digits, with an exponent if more than {@code limit} stand before the point. */
  String general(Budget budget, Digits digits, boolean negative, int limit) {
    boolean plain = digits.point <= limit && digits.point >= MIN_PLAIN_POINT;
    StringBuilder text = start(budget, Math.max(digits.count(), plain ? digits.point : 0));
    text.append(negative ? "-" : "");
    return (plain
            ? fixed(text, digits, digits.decimals(), false)
            : scientific(text, digits, digits.count() - 1, 2))
        .toString();
  }

  /**
   * Writes an integer's digits in any base, after as many of a filler as the precision asks for.
   */
  String padded(Budget budget, boolean negative, String digits, char filler) {
    StringBuilder text =
        start(budget, Math.max(precision, digits.length())).append(negative ? "-" : "");
    for (int i = Math.min(digits.length() - precision, 0); i < digits.length(); i++) {
      char digit = i < 0 ? filler : digits.charAt(i);
      text.append(isLowerCase ? digit : Character.toUpperCase(digit));
    }
    return text.toString();
  }

  private static StringBuilder start(Budget budget, long length) {
    Costs.text(budget, length + TRIMMINGS);
    return new StringBuilder((int) length + TRIMMINGS);
  }

  private static StringBuilder fixed(
      StringBuilder text, Digits digits, int decimals, boolean grouped) {
    for (int power = Math.max(digits.point - 1, 0); power >= -decimals; power--) {
      if (power == -1) {
        text.append('.');
      }
      appendDigit(text, digits, power, grouped);
    }
    return text;
  }

  static void appendDigit(StringBuilder text, Digits digits, int power, boolean grouped) {
    text.append(digits.at(power));
    if (grouped && power > 0 && power % 3 == 0) {
      text.append(',');
    }
  }

  private StringBuilder scientific(
      StringBuilder text, Digits digits, int decimals, int exponentDigits) {
    int exponent = digits.isZero() ? 0 : digits.point - 1;
    fixed(text, digits.shift(-exponent), decimals, false);
    text.append(isLowerCase ? 'e' : 'E').append(exponent < 0 ? '-' : '+');
    return Ascii.appendPadded(text, Math.abs(exponent), exponentDigits);
  }
}
