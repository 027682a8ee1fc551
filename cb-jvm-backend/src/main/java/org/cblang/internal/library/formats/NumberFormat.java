package org.cblang.internal.library.formats;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cblang.internal.exception.CbFormatException;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;

/**
 * The everyday specifiers of a format's holes. Cb+ has no syntax for them, but a format is a string
 * that the compiler cannot see into.
 */
public final class NumberFormat {
  private static final int MAX_PRECISION_DIGITS = 2;
  private static final int DEFAULT_DECIMALS = 2;

  /** The whole part, the decimals that always show, those that may, and a percent sign. */
  private static final Pattern CUSTOM = Pattern.compile("([#,0]++)(?<!,)\\.?+(0*+)(#*+)(%?)");

  private NumberFormat() {}

  public static String format(Budget budget, Number number, String specifier) {
    if (!Double.isFinite(number.doubleValue())) {
      return Text.of(budget, number);
    }
    Costs.text(budget, specifier.length());
    char letter = specifier.charAt(0);
    int length = specifier.length();
    if (letter == '0' || letter == '#') {
      return custom(budget, number, specifier);
    }
    if (length > 1 + MAX_PRECISION_DIGITS || NumberParser.skipDigits(specifier, 1) < length) {
      throw unsupported(specifier);
    }
    int precision = length == 1 ? -1 : Integer.parseInt(specifier.substring(1));
    int decimals = precision < 0 ? DEFAULT_DECIMALS : precision;
    return switch (letter) {
      case 'D', 'd' ->
          fixed(budget, exact(requireIntegral(number)), Math.max(precision, 1), 0, 0, false);
      case 'F', 'f' -> fixed(budget, exact(number), 1, decimals, decimals, false);
      case 'N', 'n' -> fixed(budget, exact(number), 1, decimals, decimals, true);
      case 'P', 'p' ->
          fixed(budget, exact(number).movePointRight(2), 1, decimals, decimals, true) + " %";
      case 'X' -> hexadecimal(budget, number, precision).toUpperCase(Locale.ROOT);
      case 'x' -> hexadecimal(budget, number, precision);
      default -> throw unsupported(specifier);
    };
  }

  /** Handles patterns such as {@code 00.000}, {@code #,##0.##} and {@code 0.0%}. */
  private static String custom(Budget budget, Number number, String pattern) {
    Matcher parts = CUSTOM.matcher(pattern);
    if (!parts.matches()) {
      throw unsupported(pattern);
    }
    String whole = parts.group(1).replace(",", "");
    int firstZero = whole.indexOf('0');
    int minDecimals = parts.group(2).length();
    int maxDecimals = minDecimals + parts.group(3).length();
    String percent = parts.group(4);
    return fixed(
            budget,
            exact(number).movePointRight(percent.isEmpty() ? 0 : 2),
            firstZero < 0 ? 0 : whole.length() - firstZero,
            minDecimals,
            maxDecimals,
            /* grouped= */ whole.length() < parts.group(1).length())
        + percent;
  }

  /** Returns a real as it prints, so that 2.345 rounds up, as in .NET. */
  private static BigDecimal exact(Number number) {
    if (isIntegral(number)) {
      return BigDecimal.valueOf(number.longValue());
    }
    return new BigDecimal(
        number instanceof Float ? Text.of(number.floatValue()) : Text.of(number.doubleValue()));
  }

  private static String fixed(
      Budget budget,
      BigDecimal value,
      int minDigits,
      int minDecimals,
      int maxDecimals,
      boolean grouped) {
    // Zeros past the value's own digits are appended, because scaling to them takes quadratic time.
    BigDecimal rounded =
        value
            .setScale(Math.min(maxDecimals, value.scale()), RoundingMode.HALF_UP)
            .stripTrailingZeros();
    String[] digits = rounded.abs().toPlainString().split("\\.", -1);
    String whole = Text.pad(budget, digits[0].equals("0") ? "" : digits[0], minDigits, '0', true);
    String fraction = Text.pad(budget, digits.length > 1 ? digits[1] : "", minDecimals, '0', false);
    StringBuilder text = new StringBuilder(rounded.signum() < 0 ? "-" : "");
    for (int i = 0; i < whole.length(); i++) {
      if (grouped && i > 0 && (whole.length() - i) % 3 == 0) {
        text.append(',');
      }
      text.append(whole.charAt(i));
    }
    return Costs.made(budget, text + (fraction.isEmpty() ? "" : "." + fraction));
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
            + "' is not available; use D, F, N, P, X or a pattern such as #,##0.00.");
  }
}
