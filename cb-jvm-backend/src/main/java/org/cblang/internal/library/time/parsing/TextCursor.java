package org.cblang.internal.library.time.parsing;

import java.util.List;
import org.cblang.internal.library.formats.Ascii;
import org.cblang.internal.library.formats.NumberParser;
import org.cblang.internal.library.time.Ticks;
import org.cblang.internal.runtime.Budget;

/** A place in the text of a date or a span that is being read. */
final class TextCursor {
  /** What a method gives when the text does not have what was asked for. */
  static final int NONE = -1;

  private final String text;
  int at;

  TextCursor(Budget budget, String text) {
    budget.steps(1 + text.length());
    this.text = text;
  }

  boolean atEnd() {
    return at == text.length();
  }

  /** Returns the next character, or NUL at the end. */
  char peek() {
    return atEnd() ? '\0' : text.charAt(at);
  }

  boolean accept(char c) {
    boolean found = !atEnd() && peek() == c;
    at += found ? 1 : 0;
    return found;
  }

  boolean skipSpaces() {
    int start = at;
    while (NumberParser.isWhiteSpace(peek())) {
      at++;
    }
    return at > start;
  }

  /** Returns how many digits come next. */
  int countDigits() {
    return Ascii.skipDigits(text, at) - at;
  }

  /** Reads as many digits as there are, within bounds. A number past an {@code int} stops there. */
  int number(int minDigits, int maxDigits) {
    int start = at;
    long value = 0;
    for (; at - start < maxDigits && Ascii.isDigit(peek()); at++) {
      value = Math.min(10 * value + peek() - '0', Integer.MAX_VALUE);
    }
    return at - start < minDigits ? NONE : (int) value;
  }

  /** Reads the digits of a pattern's field, where a single letter stands for one or two. */
  int field(int letters) {
    return number(letters, Math.max(letters, 2));
  }

  /** Reads a second's decimals as ticks. */
  int fraction(int minDigits, int maxDigits) {
    int start = at;
    int digits = number(minDigits, maxDigits);
    return digits == NONE ? NONE : (int) (digits * Ticks.perDecimal(at - start));
  }

  /** Reads one of some names, in either case, and returns its index. */
  int name(List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      if (text.regionMatches(true, at, names.get(i), 0, names.get(i).length())) {
        at += names.get(i).length();
        return i;
      }
    }
    return NONE;
  }

  /** Does the same, unless another letter follows the name. */
  int word(List<String> names) {
    int start = at;
    int index = name(names);
    if (Character.isLetter(peek())) {
      at = start;
      return NONE;
    }
    return index;
  }
}
