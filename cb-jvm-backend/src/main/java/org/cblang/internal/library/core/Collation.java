package org.cblang.internal.library.core;

import java.text.Normalizer;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** The invariant culture's order of strings: by letters, then by accents, then lower case first. */
public final class Collation {
  /** Hyphens and apostrophes are not here: they count only between strings that otherwise tie. */
  private static final String SYMBOLS = " \t\n\r!\"#$%&()*,./:;?@[\\]^_`{|}~+<=>";

  private static final char FIRST_NON_ASCII = 0x80;

  private Collation() {}

  /** Returns -1, 0 or 1. */
  public static int compare(
      Budget budget, @Nullable String left, @Nullable String right, boolean ignoreCase) {
    if (left == null || right == null) {
      return Boolean.compare(left != null, right != null);
    }
    int accents = 0;
    int cases = 0;
    int i = skipIgnored(budget, left, 0);
    int j = skipIgnored(budget, right, 0);
    while (i < left.length() && j < right.length()) {
      char one = left.charAt(i);
      char other = right.charAt(j);
      if (one != other) {
        char lowerOne = Character.toLowerCase(one);
        char lowerOther = Character.toLowerCase(other);
        int order = Integer.compare(weight(lowerOne), weight(lowerOther));
        if (order != 0) {
          return order;
        }
        accents = accents != 0 ? accents : Integer.compare(lowerOne, lowerOther);
        cases =
            cases != 0 || ignoreCase
                ? cases
                : Boolean.compare(one != lowerOne, other != lowerOther);
      }
      i = skipIgnored(budget, left, i + 1);
      j = skipIgnored(budget, right, j + 1);
    }
    for (int order :
        new int[] {
          Boolean.compare(i < left.length(), j < right.length()),
          accents,
          cases,
          left.length() - right.length()
        }) {
      if (order != 0) {
        return Integer.signum(order);
      }
    }
    return Integer.signum(ignoreCase ? left.compareToIgnoreCase(right) : left.compareTo(right));
  }

  private static int skipIgnored(Budget budget, String text, int start) {
    int at = start;
    while (at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '\'')) {
      at++;
    }
    budget.steps(1 + at - start);
    return at;
  }

  private static int weight(char lower) {
    if (lower >= FIRST_NON_ASCII) {
      // In Cyrillic, the short I is a letter of its own rather than an accented one.
      return lower == 'й'
          ? lower
          : Normalizer.normalize(String.valueOf(lower), Normalizer.Form.NFD).charAt(0);
    }
    return Character.isLetterOrDigit(lower) ? lower : SYMBOLS.indexOf(lower);
  }
}
