package org.cblang.internal.library.core;

import org.cblang.internal.exception.CbFormatException;
import org.cblang.internal.library.formats.Ascii;
import org.cblang.internal.library.formats.NumberParser;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Operations;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** Fills the holes of a format such as {@code "{0,-8} {1:F2}"}. */
public final class CompositeFormat {
  /** .NET takes no index or width of ten million or more. */
  private static final int MAX_NUMBER = 9_999_999;

  private final Budget budget;
  private final @Nullable CbFormatProvider provider;
  private final @Nullable CbCustomFormatter formatter;
  private final String format;
  private final @Nullable Object[] values;
  private int at;

  private CompositeFormat(
      Budget budget,
      @Nullable CbFormatProvider provider,
      String format,
      @Nullable Object[] values) {
    this.budget = budget;
    this.provider = provider;
    this.formatter =
        provider == null
            ? null
            : (CbCustomFormatter)
                provider.getFormat(budget, RuntimeType.of(CbCustomFormatter.class));
    this.format = format;
    this.values = values;
  }

  public static String format(
      Budget budget, @Nullable String format, @Nullable Object @Nullable [] args) {
    return format(budget, null, format, args);
  }

  public static String format(
      Budget budget,
      @Nullable CbFormatProvider provider,
      @Nullable String format,
      @Nullable Object @Nullable [] args) {
    return new CompositeFormat(
            budget, provider, Require.notNull(format, "format"), Require.notNull(args, "args"))
        .fill();
  }

  /** Returns the text of one hole of an interpolated string. */
  public static String hole(
      Budget budget, @Nullable Object value, int alignment, @Nullable String format) {
    return Text.align(budget, Text.format(budget, value, format, null), alignment);
  }

  private String fill() {
    Costs.text(budget, format.length());
    StringBuilder text = new StringBuilder(format.length());
    while (at < format.length()) {
      char c = format.charAt(at++);
      if ((c != '{' && c != '}') || accept(c)) {
        text.append(c);
      } else if (c == '{') {
        Operations.append(text, nextHole(), budget);
      } else {
        throw NumberParser.malformed(format, "a valid format");
      }
    }
    return Operations.finish(text, budget);
  }

  // hole = index [ "," [ "-" ] width ] [ ":" specifier ] "}"
  private String nextHole() {
    budget.steps(1);
    int index = number();
    int width = 0;
    if (accept(',')) {
      skipSpaces();
      width = accept('-') ? -number() : number();
    }
    int end = format.indexOf('}', at);
    if (end < 0 || (end > at && !accept(':')) || format.lastIndexOf('{', end) >= at) {
      throw NumberParser.malformed(format, "a valid format");
    }
    String specifier = end == at ? null : format.substring(at, end);
    at = end + 1;
    if (index >= values.length) {
      throw new CbFormatException(
          "Index (zero based) must be greater than or equal to zero and less than the size of the argument list.");
    }
    Object value = values[index];
    String text = formatter == null ? null : formatter.Format(budget, specifier, value, provider);
    return Text.align(
        budget, text != null ? text : Text.format(budget, value, specifier, provider), width);
  }

  private int number() {
    int end = Ascii.skipDigits(format, at);
    int number = end == at ? MAX_NUMBER + 1 : 0;
    for (; at < end && number <= MAX_NUMBER; at++) {
      number = 10 * number + format.charAt(at) - '0';
    }
    if (number > MAX_NUMBER) {
      throw NumberParser.malformed(format, "a valid format");
    }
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
