package org.cblang.internal.library.time.parsing;

import java.util.Arrays;
import java.util.List;
import org.cblang.internal.library.formats.IntegerType;
import org.cblang.internal.library.time.CbTimeSpan;
import org.cblang.internal.library.time.PatternTokens;
import org.cblang.internal.library.time.Ticks;
import org.cblang.internal.library.time.TimeSpanFormat;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** Reads a span in a standard format or by a custom pattern. */
final class TimeSpanReader {
  /** The fields, in the order of {@link #values}. */
  private static final String FIELDS = "dhmsf";

  /** The layouts of each format, by which fields are between which separators, best first. */
  private static final List<String> CONSTANT =
      List.of(
          "d", "h:m", "h:m:s", "d.h:m", "h:m:s.f", "d.h:m:s", "d.h:m:s.f", "h:m:.f", "d.h:m:.f");

  private static final List<String> BARE_POINT = List.of("h:m:s.", "d.h:m:s.");
  private static final List<String> SHORT =
      List.of("d", "h:m", "h:m:s", "d:h:m", "h:m:s.f", "d:h:m:s", "d:h:m:s.f");
  private static final List<String> LONG = List.of("d:h:m:s.f");

  private static final long[] UNITS = {
    Ticks.PER_DAY, Ticks.PER_HOUR, Ticks.PER_MINUTE, Ticks.PER_SECOND, 1
  };
  private static final long[] LIMITS = {
    Long.MAX_VALUE / Ticks.PER_DAY + 1, 24, 60, 60, Ticks.PER_SECOND
  };

  private static final int HUGE = 0x0FFF_FFFF;

  private final Budget budget;
  private final String source;
  private final long[] values = new long[FIELDS.length()];

  private int decimals;

  /** Whether the text had the right form, but a number out of range. */
  boolean overflowed;

  TimeSpanReader(Budget budget, String source) {
    this.budget = budget;
    this.source = source;
  }

  @Nullable CbTimeSpan readAny() {
    CbTimeSpan span = readLayouts(CONSTANT);
    span = span != null ? span : readLayouts(SHORT);
    overflowed |= span == null && hasHugeNumber();
    return span;
  }

  /** .NET reads the numbers before it looks at what is between them. */
  private boolean hasHugeNumber() {
    TextCursor text = new TextCursor(budget, source);
    for (int numbers = 0; !text.atEnd() && numbers <= FIELDS.length(); text.at++) {
      int digits = text.countDigits();
      if (digits > 0) {
        if (text.number(1, digits) > HUGE) {
          return true;
        }
        numbers++;
        text.at--;
      }
    }
    return false;
  }

  @Nullable CbTimeSpan read(String format, boolean assumeNegative) {
    return switch (format) {
      case "c", "t", "T" -> readConstant();
      case "g" -> readLayouts(SHORT);
      case "G" -> readLayouts(LONG);
      default -> format.length() > 1 && matchesPattern(format) ? total(assumeNegative) : null;
    };
  }

  /** Unlike the others, this format lets a point stand alone, and takes no eighth decimal. */
  private @Nullable CbTimeSpan readConstant() {
    CbTimeSpan span = readLayouts(CONSTANT);
    span = span != null ? span : readLayouts(BARE_POINT);
    return decimals > Ticks.DECIMALS ? null : span;
  }

  private @Nullable CbTimeSpan readLayouts(List<String> layouts) {
    for (String layout : layouts) {
      TextCursor text = new TextCursor(budget, source);
      text.skipSpaces();
      boolean negative = text.accept('-');
      CbTimeSpan span = matchesLayout(text, layout) ? total(negative) : null;
      if (span != null) {
        return span;
      }
    }
    return null;
  }

  private boolean matchesLayout(TextCursor text, String layout) {
    Arrays.fill(values, 0);
    decimals = 0;
    for (int i = 0; i < layout.length(); i++) {
      char c = layout.charAt(i);
      int field = FIELDS.indexOf(c);
      int digits = text.countDigits();
      if (field < 0 ? !text.accept(c) : digits == 0) {
        return false;
      }
      if (field >= 0) {
        int number = text.number(1, digits);
        decimals = c == 'f' ? digits : 0;
        values[field] = c == 'f' ? fraction(number, digits) : number;
      }
    }
    text.skipSpaces();
    return text.atEnd();
  }

  /** More than seven decimals are out of range, unless the extra ones are leading zeros. */
  private static long fraction(int number, int digits) {
    if (digits <= Ticks.DECIMALS) {
      return number * Ticks.perDecimal(digits);
    }
    return number >= Ticks.PER_SECOND
        ? number
        : Math.round(number / Math.pow(10, digits - Ticks.DECIMALS));
  }

  private boolean matchesPattern(String pattern) {
    Arrays.fill(values, TextCursor.NONE);
    TextCursor text = new TextCursor(budget, source);
    for (PatternTokens token = new PatternTokens(budget, pattern); token.next(); ) {
      if (!TimeSpanFormat.isValid(token) || !matchesToken(text, token)) {
        return false;
      }
    }
    return text.atEnd();
  }

  private boolean matchesToken(TextCursor text, PatternTokens token) {
    if (token.symbol == PatternTokens.LITERAL) {
      boolean found = source.startsWith(token.literal, text.at);
      text.at += found ? token.literal.length() : 0;
      return found;
    }
    int field = FIELDS.indexOf(Character.toLowerCase(token.symbol));
    boolean isFirst = values[field] == TextCursor.NONE;
    values[field] =
        switch (token.symbol) {
          case 'd' ->
              text.number(token.count, token.count == 1 ? TimeSpanFormat.DAY_DIGITS : token.count);
          case 'f', 'F' -> text.fraction(token.symbol == 'f' ? token.count : 0, token.count);
          default -> text.field(token.count);
        };
    return isFirst && values[field] != TextCursor.NONE;
  }

  private @Nullable CbTimeSpan total(boolean negative) {
    long size = 0;
    boolean fits = true;
    for (int i = 0; i < values.length; i++) {
      fits &= values[i] < LIMITS[i];
      size += Math.max(values[i], 0) * UNITS[i];
    }
    fits &= IntegerType.INT64.holds(negative, size);
    overflowed |= !fits;
    return fits ? new CbTimeSpan(negative ? -size : size) : null;
  }
}
