package org.cblang.internal.library.text;

import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;

/** The members of {@code string} that search from an index towards the start. */
public final class BackwardSearches {
  private BackwardSearches() {}

  public static int LastIndexOf(Budget budget, String text, char value) {
    return LastIndexOf(budget, text, value, text.length() - 1);
  }

  public static int LastIndexOf(Budget budget, String text, char value, int startIndex) {
    if (text.isEmpty()) {
      return -1;
    }
    int found = text.lastIndexOf(value, Require.index(startIndex, text, "startIndex"));
    Costs.scan(budget, startIndex - found);
    return found;
  }

  public static int LastIndexOf(Budget budget, String text, char value, int startIndex, int count) {
    return LastIndexOfAny(budget, text, new char[] {value}, startIndex, count);
  }

  public static int LastIndexOf(Budget budget, String text, String value) {
    return LastIndexOf(budget, text, value, text.length() - 1);
  }

  public static int LastIndexOf(Budget budget, String text, String value, int startIndex) {
    return LastIndexOf(budget, text, value, startIndex, startIndex + 1);
  }

  public static int LastIndexOf(
      Budget budget, String text, String value, int startIndex, int count) {
    return LastIndexOf(budget, text, value, startIndex, count, CbStringComparison.InvariantCulture);
  }

  public static int LastIndexOf(
      Budget budget, String text, String value, CbStringComparison comparisonType) {
    return LastIndexOf(budget, text, value, text.length() - 1, comparisonType);
  }

  public static int LastIndexOf(
      Budget budget, String text, String value, int startIndex, CbStringComparison comparisonType) {
    return LastIndexOf(budget, text, value, startIndex, startIndex + 1, comparisonType);
  }

  public static int LastIndexOf(
      Budget budget,
      String text,
      String value,
      int startIndex,
      int count,
      CbStringComparison comparisonType) {
    int length = text.length();
    int size = Require.notNull(value, "value").length();
    boolean ignoreCase = comparisonType.ignoresCase();
    // An empty text's last index, -1, is a valid start, and so is any text's length.
    if (length == 0 && (startIndex == -1 || startIndex == 0)) {
      return size == 0 ? 0 : -1;
    }
    int end = Require.position(startIndex, length, "startIndex") + 1;
    int first = end - Require.position(count, end, "count");
    if (!comparisonType.isOrdinal()) {
      return new CultureSearch(budget, text, value, ignoreCase)
          .lastIn(Math.min(first, length), Math.min(end, length));
    }
    for (int at = Math.min(end, length) - size; at >= Math.min(first, length); at--) {
      if (StringSearches.matches(budget, text, at, value, ignoreCase)) {
        return at;
      }
    }
    return -1;
  }

  public static int LastIndexOfAny(Budget budget, String text, char[] anyOf) {
    return LastIndexOfAny(budget, text, anyOf, text.length() - 1);
  }

  public static int LastIndexOfAny(Budget budget, String text, char[] anyOf, int startIndex) {
    return LastIndexOfAny(budget, text, anyOf, startIndex, startIndex + 1);
  }

  public static int LastIndexOfAny(
      Budget budget, String text, char[] anyOf, int startIndex, int count) {
    Require.notNull(anyOf, "anyOf");
    if (text.isEmpty()) {
      return -1;
    }
    int end = Require.index(startIndex, text, "startIndex") + 1;
    int first = end - Require.position(count, end, "count");
    for (int at = startIndex; at >= first; at--) {
      if (StringSearches.isAnyOf(budget, text.charAt(at), anyOf)) {
        return at;
      }
    }
    return -1;
  }
}
