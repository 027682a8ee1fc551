package org.cblang.internal.library.formats;

/** The digits and spaces of numbers and dates, which are only ever ASCII's. */
public final class Ascii {
  private Ascii() {}

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Returns a digit's value, or -1 if it is none of that base. */
  public static int digit(char c, int radix) {
    return c <= 'z' ? Character.digit(c, radix) : -1;
  }

  static boolean isBlank(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  /** Returns where the digits that start here end. */
  public static int skipDigits(String text, int start) {
    int end = start;
    while (end < text.length() && isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Appends a number that is not negative, after zeros that make up the width. */
  public static StringBuilder appendPadded(StringBuilder text, long number, int width) {
    int length = 1;
    for (long rest = number / 10; rest > 0; rest /= 10) {
      length++;
    }
    for (; length < width; length++) {
      text.append('0');
    }
    return text.append(number);
  }
}
