package org.cblang.internal.library.unicode;

import java.text.Normalizer;
import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.library.text.CharTests;
import org.cblang.internal.runtime.Budget;

/** The members that {@code char} and {@code CharUnicodeInfo} share. */
public final class CharProperties {
  private static final char FRACTION_SLASH = '\u2044';
  private static final int DECOMPOSITION_STEPS = 4;

  private CharProperties() {}

  public static CbUnicodeCategory GetUnicodeCategory(char c) {
    return CbUnicodeCategory.ofCodePoint(c);
  }

  public static CbUnicodeCategory GetUnicodeCategory(String s, int index) {
    return CbUnicodeCategory.ofCodePoint(CharTests.codePointAt(s, index));
  }

  public static double GetNumericValue(Budget budget, char c) {
    return CharTests.IsNumber(c) ? numericValue(budget, c) : -1;
  }

  public static double GetNumericValue(Budget budget, String s, int index) {
    return CharTests.IsNumber(s, index) ? numericValue(budget, s.codePointAt(index)) : -1;
  }

  @SuppressWarnings("CharacterGetNumericValue") // Letters, which it would read as digits, stay out.
  private static double numericValue(Budget budget, int number) {
    int whole = Character.getNumericValue(number);
    if (whole >= 0) {
      return whole;
    }
    // Java knows no fractions, but their decomposition spells them.
    budget.steps(DECOMPOSITION_STEPS);
    String spelled = Normalizer.normalize(Character.toString(number), Normalizer.Form.NFKD);
    int slash = spelled.indexOf(FRACTION_SLASH);
    return slash <= 0 || slash == spelled.length() - 1
        ? -1
        : Double.parseDouble(spelled.substring(0, slash))
            / Double.parseDouble(spelled.substring(slash + 1));
  }

  /** The members that only {@code CharUnicodeInfo} has. */
  public static final class Digits {
    private Digits() {}

    public static CbUnicodeCategory GetUnicodeCategory(int codePoint) {
      if (!Character.isValidCodePoint(codePoint)) {
        throw new CbArgumentOutOfRangeException("codePoint");
      }
      return CbUnicodeCategory.ofCodePoint(codePoint);
    }

    public static int GetDecimalDigitValue(char ch) {
      return Character.isDigit(ch) ? Character.digit(ch, 10) : -1;
    }

    public static int GetDecimalDigitValue(String s, int index) {
      return CharTests.IsDigit(s, index) ? Character.digit(s.codePointAt(index), 10) : -1;
    }

    /** Raised, lowered and circled digits count too. */
    public static int GetDigitValue(Budget budget, char ch) {
      double value =
          Character.getType(ch) == Character.LETTER_NUMBER ? -1 : GetNumericValue(budget, ch);
      return value < 10 && value == (int) value ? (int) value : -1;
    }
  }
}
