package org.cblang.internal.library;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.cblang.internal.exception.CbFormatException;
import org.cblang.internal.runtime.Budget;

/**
 * The everyday specifiers of a format's holes. Cb+ has no syntax for them, but a format is a string
 * that the compiler cannot see into.
 */
final class NumberFormat {
  private static final int MAX_PRECISION_DIGITS = 2;
  private static final int DEFAULT_DECIMALS = 2;

  private NumberFormat() {}

  static String format(Budget budget, Number number, String specifier) {
    if (!Double.isFinite(number.doubleValue())) {
      return Text.of(budget, number);
    }
    Costs.text(budget, specifier.length());
    char letter = specifier.charAt(0);
    int length = specifier.length();
    if (letter == '0') {
      return zeros(budget, number, specifier);
    }
    if (length > 1 + MAX_PRECISION_DIGITS || NumberParser.skipDigits(specifier, 1) < length) {
      throw unsupported(specifier);
    }
    int precision = length == 1 ? -1 : Integer.parseInt(specifier.substring(1));
    int decimals = precision < 0 ? DEFAULT_DECIMALS : precision;
    return switch (letter) {
      case 'D', 'd' -> fixed(budget, requireIntegral(number), precision, 0, false);
      case 'F', 'f' -> fixed(budget, number, 1, decimals, false);
      case 'N', 'n' -> fixed(budget, number, 1, decimals, true);
      case 'X' -> hexadecimal(budget, number, precision).toUpperCase(Locale.ROOT);
      case 'x' -> hexadecimal(budget, number, precision);
      default -> throw unsupported(specifier);
    };
  }

  /** Handles patterns such as {@code 00.000}. */
  private static String zeros(Budget budget, Number number, String pattern) {
    int point = pattern.indexOf('.');
    if (pattern.replace("0", "").length() != (point < 0 ? 0 : 1)) {
      throw unsupported(pattern);
    }
    return point < 0
        ? fixed(budget, number, pattern.length(), 0, false)
        : fixed(budget, number, point, pattern.length() - point - 1, false);
  }

  private static String fixed(
      Budget budget, Number number, int minDigits, int decimals, boolean grouped) {
    BigDecimal value =
        isIntegral(number)
            ? BigDecimal.valueOf(number.longValue())
            : new BigDecimal(
                number instanceof Float
                    ? Text.of(number.floatValue())
                    : Text.of(number.doubleValue()));
    // Zeros past the value's own digits are appended, because scaling to them takes quadratic time.
    int scale = Math.min(decimals, Math.max(value.scale(), 1));
    BigDecimal rounded = value.setScale(scale, RoundingMode.HALF_UP);
    String digits = rounded.abs().toPlainString();
    int point = scale == 0 ? digits.length() : digits.indexOf('.');
    StringBuilder text = new StringBuilder(digits).append("0".repeat(decimals - scale));
    for (int comma = point - 3; grouped && comma > 0; comma -= 3) {
      text.insert(comma, ',');
    }
    text.insert(0, (rounded.signum() < 0 ? "-" : "") + "0".repeat(Math.max(minDigits - point, 0)));
    return Costs.made(budget, text.toString());
  }

  private static String hexadecimal(Budget budget, Number number, int minDigits) {
    String digits =
        requireIntegral(number) instanceof Long
            ? Long.toHexString(number.longValue())
            : Integer.toHexString(number.intValue());
    return Text.pad(budget, digits, minDigits, '0', true);
  }

  private static boolean isIntegral(Number number) {
    return number instanceof Integer
        || number instanceof Long
        || number instanceof Short
        || number instanceof Byte;
  }

  private static Number requireIntegral(Number number) {
    if (!isIntegral(number)) {
      throw new CbFormatException("Format specifier was invalid.");
    }
    return number;
  }

  private static CbFormatException unsupported(String specifier) {
    return new CbFormatException(
        "The format specifier '"
            + specifier
            + "' is not available; use D, F, N, X or a pattern such as 0.00.");
  }
}
