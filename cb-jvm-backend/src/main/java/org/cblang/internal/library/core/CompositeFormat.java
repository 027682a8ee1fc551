package org.cblang.internal.library.core;

import org.cblang.internal.exception.CbFormatException;
import org.cblang.internal.library.formats.NumberFormat;
import org.cblang.internal.library.formats.NumberParser;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.library.text.CbStringBuilder;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** Fills the holes of a format such as {@code "{0,-8} {1}"}. */
public final class CompositeFormat {
  /** .NET takes no index or width of a million or more. */
  private static final int MAX_DIGITS = 6;

  private final Budget budget;
  private final String format;
  private final @Nullable Object[] values;
  private int at;

  private CompositeFormat(Budget budget, String format, @Nullable Object[] values) {
    this.budget = budget;
    this.format = format;
    this.values = values;
  }

  public static String format(
      Budget budget, @Nullable String format, @Nullable Object @Nullable [] arguments) {
    @Nullable Object[] values = Require.notNull(arguments, "args");
    // C# passes a string[] as the object[] itself. Here arrays are not covariant, so it is wrapped.
    if (values.length == 1
        && values[0] instanceof Object[] spread
        && spread.getClass() != Object[].class) {
      values = spread;
    }
    return new CompositeFormat(budget, Require.notNull(format, "format"), values).fill();
  }

  private String fill() {
    Costs.scan(budget, format.length());
    CbStringBuilder text = new CbStringBuilder();
    while (at < format.length()) {
      char c = format.charAt(at++);
      if ((c != '{' && c != '}') || accept(c)) {
        text.Append(budget, c);
      } else if (c == '{') {
        text.Append(budget, hole());
      } else {
        throw NumberParser.malformed();
      }
    }
    return text.text(budget);
  }

  // hole = index [ "," [ "-" ] width ] [ ":" specifier ] "}"
  private String hole() {
    budget.steps(1);
    int index = number();
    int width = 0;
    if (accept(',')) {
      skipSpaces();
      width = accept('-') ? -number() : number();
    }
    int end = format.indexOf('}', at);
    if (end < 0 || (end > at && !accept(':'))) {
      throw NumberParser.malformed();
    }
    String specifier = format.substring(at, end);
    at = end + 1;
    if (index >= values.length) {
      throw new CbFormatException(
          "Index (zero based) must be greater than or equal to zero and less than the size of the argument list.");
    }
    Object value = values[index];
    String text =
        !specifier.isEmpty() && value instanceof Number number
            ? NumberFormat.format(budget, number, specifier)
            : Text.of(budget, value);
    return Text.align(budget, text, width);
  }

  private int number() {
    int start = at;
    at = NumberParser.skipDigits(format, start);
    if (at == start || at - start > MAX_DIGITS) {
      throw NumberParser.malformed();
    }
    int number = Integer.parseInt(format, start, at, 10);
    skipSpaces();
    return number;
  }

  private void skipSpaces() {
    while (format.startsWith(" ", at)) {
      at++;
    }
  }

  private boolean accept(char c) {
    boolean found = at < format.length() && format.charAt(at) == c;
    at += found ? 1 : 0;
    return found;
  }
}
