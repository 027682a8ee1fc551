package org.cblang.internal.library.text;

import java.util.Objects;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/**
 * The members of {@code string} that search. For a string they follow the culture, save {@code
 * Contains}.
 */
public final class StringSearches {
  private StringSearches() {}

  public static int IndexOf(Budget budget, String text, char value) {
    return IndexOf(budget, text, value, 0);
  }

  public static int IndexOf(Budget budget, String text, char value, int startIndex) {
    int found = text.indexOf(value, Require.position(startIndex, text.length(), "startIndex"));
    Costs.scan(budget, (found < 0 ? text.length() : found) - startIndex);
    return found;
  }

  public static int IndexOf(Budget budget, String text, char value, int startIndex, int count) {
    return IndexOfAny(budget, text, new char[] {value}, startIndex, count);
  }

  public static int IndexOf(
      Budget budget, String text, char value, CbStringComparison comparisonType) {
    return IndexOf(budget, text, String.valueOf(value), comparisonType);
  }

  public static int IndexOf(Budget budget, String text, String value) {
    return IndexOf(budget, text, value, 0);
  }

  public static int IndexOf(Budget budget, String text, String value, int startIndex) {
    return IndexOf(budget, text, value, startIndex, text.length() - startIndex);
  }

  public static int IndexOf(Budget budget, String text, String value, int startIndex, int count) {
    return IndexOf(budget, text, value, startIndex, count, CbStringComparison.InvariantCulture);
  }

  public static int IndexOf(
      Budget budget, String text, String value, CbStringComparison comparisonType) {
    return IndexOf(budget, text, value, 0, comparisonType);
  }

  public static int IndexOf(
      Budget budget, String text, String value, int startIndex, CbStringComparison comparisonType) {
    return IndexOf(budget, text, value, startIndex, text.length() - startIndex, comparisonType);
  }

  public static int IndexOf(
      Budget budget,
      String text,
      String value,
      int startIndex,
      int count,
      CbStringComparison comparisonType) {
    if (comparisonType.isOrdinal()) {
      return find(budget, text, value, startIndex, count, comparisonType.ignoresCase());
    }
    CultureSearch search = new CultureSearch(budget, text, value, comparisonType.ignoresCase());
    Require.span(startIndex, count, text.length());
    return search.firstIn(startIndex, startIndex + count);
  }

  /** Java's own search may take quadratic time, and could not be stopped. */
  static int find(
      Budget budget, String text, String value, int start, int count, boolean ignoreCase) {
    int length = text.length();
    int last = start + count - Require.notNull(value, "value").length();
    Require.span(start, count, length);
    if (!ignoreCase && Costs.isBrief(length - start, value.length())) {
      int found = text.indexOf(value, start);
      Costs.scan(budget, (found < 0 ? length : found) - start);
      return found <= last ? found : -1;
    }
    boolean skips = !ignoreCase && start + count == length;
    for (int at = start; at <= last; at++) {
      at = skips ? IndexOf(budget, text, value.charAt(0), at) : at;
      if (at < 0 || matches(budget, text, at, value, ignoreCase)) {
        return at;
      }
    }
    return -1;
  }

  public static int IndexOfAny(Budget budget, String text, char[] anyOf) {
    return IndexOfAny(budget, text, anyOf, 0);
  }

  public static int IndexOfAny(Budget budget, String text, char[] anyOf, int startIndex) {
    return IndexOfAny(budget, text, anyOf, startIndex, text.length() - startIndex);
  }

  public static int IndexOfAny(
      Budget budget, String text, char[] anyOf, int startIndex, int count) {
    Require.notNull(anyOf, "anyOf");
    Require.span(startIndex, count, text.length());
    for (int i = startIndex; i < startIndex + count; i++) {
      if (isAnyOf(budget, text.charAt(i), anyOf)) {
        return i;
      }
    }
    return -1;
  }

  public static boolean Contains(Budget budget, String text, String value) {
    return find(budget, text, value, 0, text.length(), false) >= 0;
  }

  public static boolean Contains(Budget budget, String text, char value) {
    return IndexOf(budget, text, value) >= 0;
  }

  public static boolean Contains(
      Budget budget, String text, String value, CbStringComparison comparisonType) {
    return IndexOf(budget, text, value, comparisonType) >= 0;
  }

  public static boolean Contains(
      Budget budget, String text, char value, CbStringComparison comparisonType) {
    return IndexOf(budget, text, value, comparisonType) >= 0;
  }

  public static boolean StartsWith(String text, char value) {
    return !text.isEmpty() && text.charAt(0) == value;
  }

  public static boolean StartsWith(Budget budget, String text, String value) {
    return startsWith(budget, text, value, false, null);
  }

  public static boolean StartsWith(
      Budget budget, String text, String value, CbStringComparison comparisonType) {
    boolean ignoreCase = comparisonType.ignoresCase();
    return comparisonType.isOrdinal()
        ? matches(
            budget, Objects.requireNonNull(text), 0, Require.notNull(value, "value"), ignoreCase)
        : startsWith(budget, text, value, ignoreCase, null);
  }

  @Signature("bool StartsWith(string value, bool ignoreCase, CultureInfo culture)")
  public static boolean startsWith(
      Budget budget, String text, String value, boolean ignoreCase, @Nullable Object culture) {
    return new CultureSearch(budget, text, value, ignoreCase).isPrefix();
  }

  public static boolean EndsWith(String text, char value) {
    return !text.isEmpty() && text.charAt(text.length() - 1) == value;
  }

  public static boolean EndsWith(Budget budget, String text, String value) {
    return endsWith(budget, text, value, false, null);
  }

  public static boolean EndsWith(
      Budget budget, String text, String value, CbStringComparison comparisonType) {
    boolean ignoreCase = comparisonType.ignoresCase();
    int at = text.length() - Require.notNull(value, "value").length();
    return comparisonType.isOrdinal()
        ? matches(budget, text, at, value, ignoreCase)
        : endsWith(budget, text, value, ignoreCase, null);
  }

  @Signature("bool EndsWith(string value, bool ignoreCase, CultureInfo culture)")
  public static boolean endsWith(
      Budget budget, String text, String value, boolean ignoreCase, @Nullable Object culture) {
    return new CultureSearch(budget, text, value, ignoreCase).isSuffix();
  }

  static boolean matches(Budget budget, String text, int at, String part, boolean ignoreCase) {
    budget.step();
    if (!ignoreCase) {
      Costs.scan(budget, part.length());
      return text.startsWith(part, at);
    }
    if (at < 0 || part.length() > text.length() - at) {
      return false;
    }
    int same = 0;
    while (same < part.length() && Casing.upperAt(text, at + same) == Casing.upperAt(part, same)) {
      same++;
    }
    Costs.scan(budget, same);
    return same == part.length();
  }

  static boolean isAnyOf(Budget budget, char c, char[] anyOf) {
    budget.step();
    Costs.scan(budget, anyOf.length);
    for (char candidate : anyOf) {
      if (candidate == c) {
        return true;
      }
    }
    return false;
  }
}
