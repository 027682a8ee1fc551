package org.cblang.internal.library.text;

import java.util.Objects;
import org.cblang.internal.library.core.Collation;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;

/**
 * Searches as the invariant culture does: a letter and its accents are one unit, however they are
 * composed, and controls and soft hyphens do not count.
 */
final class CultureSearch {
  private static final char FIRST_MARK = '\u0300';

  private final Budget budget;
  private final String text;
  private final String value;
  private final boolean ignoreCase;

  /** Where the value's first unit is, or its length if it has none. */
  private final int first;

  CultureSearch(Budget budget, String text, String value, boolean ignoreCase) {
    this.budget = budget;
    this.text = Objects.requireNonNull(text);
    this.value = Require.notNull(value, "value");
    this.ignoreCase = ignoreCase;
    first = skipIgnored(value, 0, value.length());
  }

  int firstIn(int start, int end) {
    if (first == value.length()) {
      return start;
    }
    for (int at = start; at < end; at++) {
      if (mayStartAt(at) && matchEnd(at, end) >= 0) {
        Costs.scan(budget, at - start);
        return at;
      }
    }
    Costs.scan(budget, end - start);
    return -1;
  }

  int lastIn(int start, int end) {
    if (first == value.length()) {
      return end;
    }
    int at = end - 1;
    while (at >= start && !(mayStartAt(at) && matchEnd(at, end) >= 0)) {
      at--;
    }
    Costs.scan(budget, end - at);
    return at >= start ? at : -1;
  }

  boolean isPrefix() {
    return matchEnd(0, text.length()) >= 0;
  }

  boolean isSuffix() {
    int at = text.length();
    for (int unit = first;
        unit < value.length();
        unit = skipIgnored(value, unitEnd(value, unit, value.length()), value.length())) {
      do {
        budget.step();
        at--;
      } while (at > 0 && (isIgnored(text.charAt(at)) || isMark(text.charAt(at))));
    }
    return at >= 0 && matchEnd(at, text.length()) >= 0;
  }

  /** Rules out most places at a glance. */
  private boolean mayStartAt(int at) {
    char c = text.charAt(at);
    char wanted = value.charAt(first);
    if ((c | wanted) <= Byte.MAX_VALUE) {
      return c == wanted
          || (ignoreCase && Casing.upperAt(text, at) == Casing.upperAt(value, first));
    }
    return !isIgnored(c) && (at == 0 || !isMark(c));
  }

  /** Returns where the value ends if it starts at a place, or else -1. */
  private int matchEnd(int start, int end) {
    budget.step();
    int at = start;
    for (int unit = first; unit < value.length(); ) {
      at = skipIgnored(text, at, end);
      int textEnd = unitEnd(text, at, end);
      int valueEnd = unitEnd(value, unit, value.length());
      if (at == end || !isSameUnit(at, textEnd, unit, valueEnd)) {
        Costs.scan(budget, at - start);
        return -1;
      }
      at = textEnd;
      unit = skipIgnored(value, valueEnd, value.length());
    }
    Costs.scan(budget, at - start);
    return at;
  }

  private boolean isSameUnit(int at, int textEnd, int unit, int valueEnd) {
    if (textEnd - at == 1 && valueEnd - unit == 1) {
      return text.charAt(at) == value.charAt(unit)
          || (ignoreCase && Casing.upperAt(text, at) == Casing.upperAt(value, unit));
    }
    String one = StrictStringMethods.Substring(budget, text, at, textEnd - at);
    String other = StrictStringMethods.Substring(budget, value, unit, valueEnd - unit);
    return Collation.compare(budget, one, other, ignoreCase) == 0;
  }

  private int skipIgnored(String chars, int start, int end) {
    int at = start;
    for (; at < end && isIgnored(chars.charAt(at)); at++) {
      budget.step();
    }
    return at;
  }

  private int unitEnd(String chars, int start, int end) {
    int at = start + 1;
    for (; at < end && isMark(chars.charAt(at)); at++) {
      budget.step();
    }
    return at;
  }

  private static boolean isIgnored(char c) {
    return (c < ' ' || c > '~') && Collation.ignores(c);
  }

  private static boolean isMark(char c) {
    return c >= FIRST_MARK && Character.getType(c) == Character.NON_SPACING_MARK;
  }
}
