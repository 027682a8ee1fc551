package org.cblang.internal.library.formats;

import java.math.BigDecimal;

/** The size of a number as decimal digits, with no zero at either end. Zero has none. */
final class Digits {
  private static final Digits ZERO = new Digits("", 0, 0);

  private final String text;
  private final int count;

  /** How many digits stand before the point: 3 for 120, and -1 for 0.05. */
  final int point;

  private Digits(String text, int count, int point) {
    this.text = text;
    this.count = count;
    this.point = point;
  }

  /** Takes digits that start with no zero, unless that is all they are. */
  static Digits of(String text, int point) {
    return of(text, text.length(), point);
  }

  static Digits of(BigDecimal value) {
    String text = value.abs().scaleByPowerOfTen(value.scale()).toString();
    return of(text, text.length() - value.scale());
  }

  private static Digits of(String text, int length, int point) {
    int count = length;
    while (count > 0 && text.charAt(count - 1) == '0') {
      count--;
    }
    return count == 0 ? ZERO : new Digits(text, count, point);
  }

  boolean isZero() {
    return count == 0;
  }

  int count() {
    return count;
  }

  /** Returns how many digits follow the point. */
  int decimals() {
    return Math.max(count - point, 0);
  }

  /** Returns the digit that counts this power of ten. */
  char at(int power) {
    int index = point - 1 - power;
    return index >= 0 && index < count ? text.charAt(index) : '0';
  }

  /** Multiplies by a power of ten. */
  Digits shift(int places) {
    return isZero() ? this : new Digits(text, count, point + places);
  }

  Digits roundToDecimals(int decimals) {
    return roundToDigits((int) Math.min((long) point + decimals, count));
  }

  /** Rounds half away from zero. */
  Digits roundToDigits(int kept) {
    if (kept >= count) {
      return this;
    }
    if (kept < 0 || text.charAt(kept) < '5') {
      return of(text, Math.max(kept, 0), point);
    }
    int last = kept - 1;
    while (last >= 0 && text.charAt(last) == '9') {
      last--;
    }
    return last < 0
        ? of("1", point + 1)
        : of(text.substring(0, last).concat(String.valueOf((char) (text.charAt(last) + 1))), point);
  }
}
