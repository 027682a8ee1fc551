package org.cblang.internal.library.formats;

import java.util.Locale;
import org.cblang.internal.exception.CbFormatException;
import org.cblang.internal.exception.CbOverflowException;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** Reads numbers and Booleans as .NET does with the invariant culture. */
public final class NumberParser {
  private NumberParser() {}

  public static int parseInt(Budget budget, @Nullable String text) {
    long value = parseInteger(budget, text, "an Int32");
    if (value != (int) value) {
      throw overflow("an Int32");
    }
    return (int) value;
  }

  public static long parseLong(Budget budget, @Nullable String text) {
    return parseInteger(budget, text, "an Int64");
  }

  private static long parseInteger(Budget budget, @Nullable String text, String type) {
    String number = trim(budget, text);
    int start = skipSign(number, 0);
    if (start == number.length() || skipDigits(number, start) != number.length()) {
      throw malformed();
    }
    try {
      return Long.parseLong(number);
    } catch (NumberFormatException tooLarge) {
      throw overflow(type);
    }
  }

  public static double parseDouble(Budget budget, @Nullable String text) {
    return Double.parseDouble(realLiteral(trim(budget, text)));
  }

  public static float parseFloat(Budget budget, @Nullable String text) {
    return Float.parseFloat(realLiteral(trim(budget, text)));
  }

  /** Returns the number as Java reads it. Java alone would also take "1f" and "0x1p3". */
  private static String realLiteral(String number) {
    int start = skipSign(number, 0);
    if (number.substring(start).equalsIgnoreCase("Infinity")) {
      return number.substring(0, start) + "Infinity";
    }
    if (number.equalsIgnoreCase("NaN")) {
      return "NaN";
    }
    int end = skipDigits(number, start);
    boolean hasDigits = end > start;
    while (hasDigits && number.startsWith(",", end)) {
      end = skipDigits(number, end + 1);
    }
    if (number.startsWith(".", end)) {
      int fraction = end + 1;
      end = skipDigits(number, fraction);
      hasDigits |= end > fraction;
    }
    if (number.startsWith("e", end) || number.startsWith("E", end)) {
      int exponent = skipSign(number, end + 1);
      end = skipDigits(number, exponent);
      hasDigits &= end > exponent;
    }
    if (!hasDigits || end != number.length()) {
      throw malformed();
    }
    return number.replace(",", "");
  }

  public static boolean parseBool(Budget budget, @Nullable String text) {
    String word = trim(budget, text).toLowerCase(Locale.ROOT);
    if (!word.equals("true") && !word.equals("false")) {
      throw new CbFormatException("String was not recognized as a valid Boolean.");
    }
    return word.equals("true");
  }

  private static String trim(Budget budget, @Nullable String argument) {
    String text = Require.notNull(argument, "s");
    Costs.scan(budget, text.length());
    int start = 0;
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == '\0') {
      end--;
    }
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  private static int skipSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  public static int skipDigits(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  public static CbFormatException malformed() {
    return new CbFormatException("Input string was not in a correct format.");
  }

  public static CbOverflowException overflow(String type) {
    return new CbOverflowException("Value was either too large or too small for " + type + ".");
  }
}
