package org.cblang.internal.library.text;

import org.cblang.internal.library.support.Require;

/**
 * The static members of {@code char} that classify. At an index, they read a whole surrogate pair.
 */
public final class CharTests {
  private static final int NUMBERS =
      1 << Character.DECIMAL_DIGIT_NUMBER
          | 1 << Character.LETTER_NUMBER
          | 1 << Character.OTHER_NUMBER;
  private static final int SYMBOLS =
      1 << Character.MATH_SYMBOL
          | 1 << Character.CURRENCY_SYMBOL
          | 1 << Character.MODIFIER_SYMBOL
          | 1 << Character.OTHER_SYMBOL;
  private static final int PUNCTUATION =
      1 << Character.CONNECTOR_PUNCTUATION
          | 1 << Character.DASH_PUNCTUATION
          | 1 << Character.START_PUNCTUATION
          | 1 << Character.END_PUNCTUATION
          | 1 << Character.INITIAL_QUOTE_PUNCTUATION
          | 1 << Character.FINAL_QUOTE_PUNCTUATION
          | 1 << Character.OTHER_PUNCTUATION;

  private static final char NEXT_LINE = 0x85;

  private CharTests() {}

  public static boolean IsDigit(char c) {
    return Character.isDigit(c);
  }

  public static boolean IsDigit(String s, int index) {
    return Character.isDigit(codePointAt(s, index));
  }

  public static boolean IsLetter(char c) {
    return Character.isLetter(c);
  }

  public static boolean IsLetter(String s, int index) {
    return Character.isLetter(codePointAt(s, index));
  }

  public static boolean IsLetterOrDigit(char c) {
    return Character.isLetterOrDigit(c);
  }

  public static boolean IsLetterOrDigit(String s, int index) {
    return Character.isLetterOrDigit(codePointAt(s, index));
  }

  public static boolean IsUpper(char c) {
    return Character.getType(c) == Character.UPPERCASE_LETTER;
  }

  public static boolean IsUpper(String s, int index) {
    return Character.getType(codePointAt(s, index)) == Character.UPPERCASE_LETTER;
  }

  public static boolean IsLower(char c) {
    return Character.getType(c) == Character.LOWERCASE_LETTER;
  }

  public static boolean IsLower(String s, int index) {
    return Character.getType(codePointAt(s, index)) == Character.LOWERCASE_LETTER;
  }

  public static boolean IsSeparator(char c) {
    return Character.isSpaceChar(c);
  }

  public static boolean IsSeparator(String s, int index) {
    return Character.isSpaceChar(codePointAt(s, index));
  }

  public static boolean IsControl(char c) {
    return Character.isISOControl(c);
  }

  public static boolean IsControl(String s, int index) {
    return Character.isISOControl(codePointAt(s, index));
  }

  public static boolean IsNumber(char c) {
    return isIn(NUMBERS, c);
  }

  public static boolean IsNumber(String s, int index) {
    return isIn(NUMBERS, codePointAt(s, index));
  }

  public static boolean IsSymbol(char c) {
    return isIn(SYMBOLS, c);
  }

  public static boolean IsSymbol(String s, int index) {
    return isIn(SYMBOLS, codePointAt(s, index));
  }

  public static boolean IsPunctuation(char c) {
    return isIn(PUNCTUATION, c);
  }

  public static boolean IsPunctuation(String s, int index) {
    return isIn(PUNCTUATION, codePointAt(s, index));
  }

  public static boolean IsWhiteSpace(char c) {
    return (c >= '\t' && c <= '\r') || c == NEXT_LINE || IsSeparator(c);
  }

  public static boolean IsWhiteSpace(String s, int index) {
    return IsWhiteSpace(charAt(s, index));
  }

  public static boolean IsSurrogate(char c) {
    return Character.isSurrogate(c);
  }

  public static boolean IsSurrogate(String s, int index) {
    return IsSurrogate(charAt(s, index));
  }

  public static boolean IsHighSurrogate(char c) {
    return Character.isHighSurrogate(c);
  }

  public static boolean IsHighSurrogate(String s, int index) {
    return IsHighSurrogate(charAt(s, index));
  }

  public static boolean IsLowSurrogate(char c) {
    return Character.isLowSurrogate(c);
  }

  public static boolean IsLowSurrogate(String s, int index) {
    return IsLowSurrogate(charAt(s, index));
  }

  public static boolean IsAscii(char c) {
    return c <= Byte.MAX_VALUE;
  }

  public static boolean IsAsciiDigit(char c) {
    return IsBetween(c, '0', '9');
  }

  public static boolean IsAsciiLetterLower(char c) {
    return IsBetween(c, 'a', 'z');
  }

  public static boolean IsAsciiLetterUpper(char c) {
    return IsBetween(c, 'A', 'Z');
  }

  public static boolean IsAsciiLetter(char c) {
    return IsAsciiLetterLower(c) || IsAsciiLetterUpper(c);
  }

  public static boolean IsAsciiLetterOrDigit(char c) {
    return IsAsciiLetter(c) || IsAsciiDigit(c);
  }

  public static boolean IsAsciiHexDigitLower(char c) {
    return IsAsciiDigit(c) || IsBetween(c, 'a', 'f');
  }

  public static boolean IsAsciiHexDigitUpper(char c) {
    return IsAsciiDigit(c) || IsBetween(c, 'A', 'F');
  }

  public static boolean IsAsciiHexDigit(char c) {
    return IsAsciiHexDigitLower(c) || IsAsciiHexDigitUpper(c);
  }

  public static boolean IsBetween(char c, char minInclusive, char maxInclusive) {
    return c >= minInclusive && c <= maxInclusive;
  }

  public static boolean IsSurrogatePair(char highSurrogate, char lowSurrogate) {
    return Character.isSurrogatePair(highSurrogate, lowSurrogate);
  }

  public static boolean IsSurrogatePair(String s, int index) {
    return !Character.isBmpCodePoint(codePointAt(s, index));
  }

  public static int codePointAt(String s, int index) {
    return Character.isHighSurrogate(charAt(s, index)) ? s.codePointAt(index) : s.charAt(index);
  }

  private static char charAt(String s, int index) {
    return Require.notNull(s, "s").charAt(Require.index(index, s, "index"));
  }

  private static boolean isIn(int categories, int codePoint) {
    return (categories >> Character.getType(codePoint) & 1) != 0;
  }
}
