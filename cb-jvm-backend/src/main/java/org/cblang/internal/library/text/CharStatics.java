package org.cblang.internal.library.text;

import org.cblang.internal.exception.CbFormatException;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** The static members of {@code char}. */
public final class CharStatics {
  public static final char MaxValue = Character.MAX_VALUE;
  public static final char MinValue = Character.MIN_VALUE;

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
  private static final char DOTTED_CAPITAL_I = 0x130;
  private static final char DOTLESS_SMALL_I = 0x131;

  private CharStatics() {}

  public static boolean IsDigit(char c) {
    return Character.isDigit(c);
  }

  public static boolean IsDigit(String text, int index) {
    return IsDigit(at(text, index));
  }

  public static boolean IsLetter(char c) {
    return Character.isLetter(c);
  }

  public static boolean IsLetter(String text, int index) {
    return IsLetter(at(text, index));
  }

  public static boolean IsLetterOrDigit(char c) {
    return Character.isLetterOrDigit(c);
  }

  public static boolean IsLetterOrDigit(String text, int index) {
    return IsLetterOrDigit(at(text, index));
  }

  public static boolean IsWhiteSpace(char c) {
    return (c >= '\t' && c <= '\r') || c == NEXT_LINE || IsSeparator(c);
  }

  public static boolean IsWhiteSpace(String text, int index) {
    return IsWhiteSpace(at(text, index));
  }

  public static boolean IsUpper(char c) {
    return Character.getType(c) == Character.UPPERCASE_LETTER;
  }

  public static boolean IsUpper(String text, int index) {
    return IsUpper(at(text, index));
  }

  public static boolean IsLower(char c) {
    return Character.getType(c) == Character.LOWERCASE_LETTER;
  }

  public static boolean IsLower(String text, int index) {
    return IsLower(at(text, index));
  }

  public static boolean IsSeparator(char c) {
    return Character.isSpaceChar(c);
  }

  public static boolean IsControl(char c) {
    return Character.isISOControl(c);
  }

  public static boolean IsNumber(char c) {
    return isIn(NUMBERS, c);
  }

  public static boolean IsSymbol(char c) {
    return isIn(SYMBOLS, c);
  }

  public static boolean IsPunctuation(char c) {
    return isIn(PUNCTUATION, c);
  }

  public static boolean IsSurrogate(char c) {
    return Character.isSurrogate(c);
  }

  @SuppressWarnings("CharacterGetNumericValue") // Letters, which it would read as digits, stay out.
  public static double GetNumericValue(char c) {
    return IsNumber(c) ? Math.max(Character.getNumericValue(c), -1) : -1;
  }

  public static char ToUpper(char c) {
    return c == DOTLESS_SMALL_I ? c : Character.toUpperCase(c);
  }

  public static char ToLower(char c) {
    return c == DOTTED_CAPITAL_I ? c : Character.toLowerCase(c);
  }

  public static char ToUpperInvariant(char c) {
    return ToUpper(c);
  }

  public static char ToLowerInvariant(char c) {
    return ToLower(c);
  }

  public static String ToString(Budget budget, char c) {
    return Costs.made(budget, String.valueOf(c));
  }

  public static char Parse(@Nullable String argument) {
    String text = Require.notNull(argument, "s");
    if (text.length() != 1) {
      throw new CbFormatException("String must be exactly one character long.");
    }
    return text.charAt(0);
  }

  private static boolean isIn(int categories, char c) {
    return (categories >> Character.getType(c) & 1) != 0;
  }

  private static char at(String text, int index) {
    return text.charAt(Require.index(index, Require.notNull(text, "s").length(), "index"));
  }
}
