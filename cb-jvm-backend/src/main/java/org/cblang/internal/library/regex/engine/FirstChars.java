package org.cblang.internal.library.regex.engine;

import org.cblang.internal.library.regex.syntax.CharSet;

/**
 * The characters that may be next where some instruction is to succeed, so that a way which is sure
 * to fail is neither tried nor remembered. All beyond ASCII count as one.
 */
final class FirstChars {
  static final FirstChars ANY = new FirstChars(-1, -1, true);
  static final FirstChars NONE = new FirstChars(0, 0, false);

  private static final int ASCII_SIZE = 128;

  private final long low;
  private final long high;
  private final boolean others;

  private FirstChars(long low, long high, boolean others) {
    this.low = low;
    this.high = high;
    this.others = others;
  }

  static FirstChars of(char c) {
    return new FirstChars(
        c < Long.SIZE ? 1L << c : 0,
        c >= Long.SIZE && c < ASCII_SIZE ? 1L << c : 0,
        c >= ASCII_SIZE);
  }

  static FirstChars of(CharSet set) {
    return new FirstChars(set.lowMask(), set.highMask(), set.mayHoldMoreThanAscii());
  }

  FirstChars or(FirstChars that) {
    return new FirstChars(low | that.low, high | that.high, others || that.others);
  }

  boolean overlaps(FirstChars that) {
    return ((low & that.low) | (high & that.high)) != 0 || (others && that.others);
  }

  boolean admits(char c) {
    return c < ASCII_SIZE ? ((c < Long.SIZE ? low : high) >>> c & 1) != 0 : others;
  }
}
