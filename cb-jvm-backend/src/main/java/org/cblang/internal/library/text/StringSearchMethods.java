package org.cblang.internal.library.text;

import java.util.Objects;
import org.cblang.internal.library.core.Collation;
import org.cblang.internal.library.core.ObjectMethods;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** The members of {@code string} that search and compare. Searches are ordinal. */
public final class StringSearchMethods {
  private StringSearchMethods() {}

  public static int IndexOf(Budget budget, String text, char c) {
    return IndexOf(budget, text, c, 0);
  }

  public static int IndexOf(Budget budget, String text, char c, int start) {
    int found = text.indexOf(c, Require.position(start, text.length(), "startIndex"));
    Costs.scan(budget, (found < 0 ? text.length() : found) - start);
    return found;
  }

  public static int IndexOf(Budget budget, String text, char c, int start, int count) {
    Require.span(start, count, text.length());
    int found = IndexOf(budget, text, c, start);
    return found < start + count ? found : -1;
  }

  public static int IndexOf(Budget budget, String text, String part) {
    return IndexOf(budget, text, part, 0);
  }

  /** Java's own search may take quadratic time, and could not be stopped. */
  public static int IndexOf(Budget budget, String text, String part, int start) {
    Require.position(start, text.length(), "startIndex");
    if (Require.notNull(part, "value").isEmpty()) {
      return start;
    }
    if (Costs.isBrief(text.length() - start, part.length())) {
      int found = text.indexOf(part, start);
      Costs.scan(budget, (found < 0 ? text.length() : found) - start);
      return found;
    }
    int at = IndexOf(budget, text, part.charAt(0), start);
    while (at >= 0 && !matches(budget, text, at, part)) {
      at = IndexOf(budget, text, part.charAt(0), at + 1);
    }
    return at;
  }

  public static int IndexOf(Budget budget, String text, String part, int start, int count) {
    Require.span(start, count, text.length());
    int found = IndexOf(budget, text, part, start);
    return found + part.length() <= start + count ? found : -1;
  }

  public static int IndexOf(Budget budget, String text, String part, CbStringComparison how) {
    return IndexOf(budget, text, part, 0, how);
  }

  public static int IndexOf(
      Budget budget, String text, String part, int start, CbStringComparison how) {
    return IndexOf(
        budget, fold(budget, text, how), fold(budget, Require.notNull(part, "value"), how), start);
  }

  public static int LastIndexOf(Budget budget, String text, char c) {
    return LastIndexOf(budget, text, c, text.length() - 1);
  }

  public static int LastIndexOf(Budget budget, String text, char c, int start) {
    if (text.isEmpty()) {
      return -1;
    }
    int found = text.lastIndexOf(c, Require.index(start, text.length(), "startIndex"));
    Costs.scan(budget, start - found);
    return found;
  }

  public static int LastIndexOf(Budget budget, String text, String part) {
    return LastIndexOf(budget, text, part, text.length() - 1);
  }

  public static int LastIndexOf(Budget budget, String text, String part, int start) {
    // An empty text's last index, -1, is a valid start.
    int first =
        text.isEmpty() && start == -1 ? 0 : Require.position(start, text.length(), "startIndex");
    int end = Math.min(first + 1, text.length());
    if (Require.notNull(part, "value").isEmpty()) {
      return Math.max(end - 1, 0);
    }
    int at = Math.max(end - part.length(), -1);
    while (at >= 0 && !matches(budget, text, at, part)) {
      at--;
    }
    return at;
  }

  public static int IndexOfAny(Budget budget, String text, char[] anyOf) {
    return IndexOfAny(budget, text, anyOf, 0);
  }

  public static int IndexOfAny(Budget budget, String text, char[] anyOf, int start) {
    Require.notNull(anyOf, "anyOf");
    for (int i = Require.position(start, text.length(), "startIndex"); i < text.length(); i++) {
      if (isAnyOf(budget, text.charAt(i), anyOf)) {
        return i;
      }
    }
    return -1;
  }

  public static int LastIndexOfAny(Budget budget, String text, char[] anyOf) {
    Require.notNull(anyOf, "anyOf");
    int at = text.length() - 1;
    while (at >= 0 && !isAnyOf(budget, text.charAt(at), anyOf)) {
      at--;
    }
    return at;
  }

  public static boolean Contains(Budget budget, String text, String part) {
    return IndexOf(budget, text, part) >= 0;
  }

  public static boolean Contains(Budget budget, String text, char c) {
    return IndexOf(budget, text, c) >= 0;
  }

  public static boolean Contains(Budget budget, String text, String part, CbStringComparison how) {
    return IndexOf(budget, text, part, how) >= 0;
  }

  public static boolean StartsWith(Budget budget, String text, String part) {
    return matches(budget, text, 0, Require.notNull(part, "value"));
  }

  public static boolean StartsWith(String text, char c) {
    return !text.isEmpty() && text.charAt(0) == c;
  }

  public static boolean StartsWith(
      Budget budget, String text, String part, CbStringComparison how) {
    return StartsWith(
        budget, fold(budget, text, how), fold(budget, Require.notNull(part, "value"), how));
  }

  public static boolean EndsWith(Budget budget, String text, String part) {
    return matches(budget, text, text.length() - Require.notNull(part, "value").length(), part);
  }

  public static boolean EndsWith(String text, char c) {
    return !text.isEmpty() && text.charAt(text.length() - 1) == c;
  }

  public static boolean EndsWith(Budget budget, String text, String part, CbStringComparison how) {
    return EndsWith(
        budget, fold(budget, text, how), fold(budget, Require.notNull(part, "value"), how));
  }

  public static boolean Equals(Budget budget, String text, @Nullable Object other) {
    return ObjectMethods.Equals(budget, text, other);
  }

  /** Takes any object, or else it would rival the static {@code string.Equals(text, null)}. */
  public static boolean Equals(
      Budget budget, String text, @Nullable Object other, CbStringComparison how) {
    return StringStatics.Equals(
        budget, Objects.requireNonNull(text), other instanceof String given ? given : null, how);
  }

  public static int CompareTo(Budget budget, String text, @Nullable String other) {
    return Collation.compare(budget, Objects.requireNonNull(text), other, false);
  }

  static String fold(Budget budget, String text, CbStringComparison how) {
    return how.ignoresCase() ? StringMethods.ToUpper(budget, text) : text;
  }

  static boolean matches(Budget budget, String text, int at, String part) {
    budget.steps(1);
    Costs.scan(budget, part.length());
    return text.startsWith(part, at);
  }

  static boolean isAnyOf(Budget budget, char c, char[] anyOf) {
    budget.steps(anyOf.length + 1L);
    for (char candidate : anyOf) {
      if (candidate == c) {
        return true;
      }
    }
    return false;
  }
}
