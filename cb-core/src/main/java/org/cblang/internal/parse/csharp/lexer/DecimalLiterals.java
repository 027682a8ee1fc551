package org.cblang.internal.parse.csharp.lexer;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Rounds a literal to a decimal: 96 bits of digits, of which at most 28 follow the point. */
final class DecimalLiterals {
  private static final int BITS = 96;
  private static final int MAX_SCALE = 28;

  /**
   * More than rounding needs. Converting all digits of a huge literal would take quadratic time.
   */
  private static final int KEPT_DIGITS = 40;

  private DecimalLiterals() {}

  /** Returns the value of digits with a point or an exponent, or null if it is too large. */
  static @Nullable BigDecimal valueOf(String text) {
    BigDecimal exact = read(text);
    for (int scale = Math.max(0, Math.min(exact.scale(), MAX_SCALE)); scale >= 0; scale--) {
      BigDecimal rounded = exact.setScale(scale, RoundingMode.HALF_EVEN);
      if (rounded.unscaledValue().bitLength() <= BITS) {
        return rounded;
      }
    }
    return null;
  }

  /** Returns a short number that rounds as the text does. */
  private static BigDecimal read(String text) {
    StringBuilder digits = new StringBuilder();
    long scale = 0;
    boolean inFraction = false;
    int at = 0;
    for (; at < text.length() && Character.toLowerCase(text.charAt(at)) != 'e'; at++) {
      char c = text.charAt(at);
      if (c == '.') {
        inFraction = true;
        continue;
      }
      scale += inFraction ? 1 : 0;
      if (digits.length() == KEPT_DIGITS) {
        scale--;
        if (c != '0') {
          digits.setCharAt(KEPT_DIGITS - 1, '1');
        }
      } else if (c != '0' || digits.length() > 0) {
        digits.append(c);
      }
    }
    if (at < text.length()) {
      scale -= (int) Double.parseDouble(text.substring(at + 1));
    }
    // Past these scales, the number is too large or rounds to zero whatever its digits.
    int bounded = (int) Math.max(-KEPT_DIGITS, Math.min(scale, 2L * KEPT_DIGITS));
    return new BigDecimal(new BigInteger("0" + digits), bounded);
  }
}
