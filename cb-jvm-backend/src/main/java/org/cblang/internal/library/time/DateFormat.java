package org.cblang.internal.library.time;

import java.time.LocalDate;
import org.cblang.internal.library.formats.Ascii;
import org.cblang.internal.library.formats.NumberParser;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** Writes a date or a time of day by a custom pattern. */
final class DateFormat {

  private DateFormat() {}

  static String write(Budget budget, TickValue<?> value, @Nullable String pattern) {
    if (pattern == null) {
      throw NumberParser.malformed();
    }
    PatternTokens token = new PatternTokens(budget, pattern);
    String foreign =
        value instanceof CbDateOnly ? ":tfFhHmszK" : value instanceof CbTimeOnly ? "/dMyzk" : "";
    LocalDate date = Ticks.toDate(value.ticks);
    StringBuilder text = new StringBuilder(2 * pattern.length());
    while (token.next()) {
      if (token.symbol == PatternTokens.MALFORMED || foreign.indexOf(token.symbol) >= 0) {
        throw NumberParser.malformed();
      }
      int count = token.count;
      int width = Math.min(count, 2);
      switch (token.symbol) {
        case 'y' ->
            Ascii.appendPadded(text, count <= 2 ? date.getYear() % 100 : date.getYear(), count);
        case 'M' -> {
          if (count <= 2) {
            Ascii.appendPadded(text, date.getMonthValue(), count);
          } else {
            text.append(
                (count == 3 ? DateNames.SHORT_MONTHS : DateNames.MONTHS)
                    .get(date.getMonthValue() - 1));
          }
        }
        case 'd' -> {
          if (count <= 2) {
            Ascii.appendPadded(text, date.getDayOfMonth(), count);
          } else {
            text.append(
                (count == 3 ? DateNames.SHORT_DAYS : DateNames.DAYS)
                    .get(DateMembers.dayOfWeek(value).index()));
          }
        }
        case 'g' -> text.append(DateNames.ERA.get(0));
        case 'H' -> Ascii.appendPadded(text, ClockMembers.hour(value), width);
        case 'h' -> Ascii.appendPadded(text, (ClockMembers.hour(value) + 11) % 12 + 1, width);
        case 'm' -> Ascii.appendPadded(text, ClockMembers.minute(value), width);
        case 's' -> Ascii.appendPadded(text, ClockMembers.second(value), width);
        case 't' ->
            text.append(
                (count == 1 ? DateNames.SHORT_HALVES : DateNames.HALVES)
                    .get(ClockMembers.hour(value) / 12));
        case 'f', 'F' -> {
          if (!appendFraction(text, value.ticks, token)
              && text.length() > 0
              && text.charAt(text.length() - 1) == '.') {
            text.setLength(text.length() - 1);
          }
        }
        case 'z' -> appendOffset(text, offset(budget, value), count);
        case 'K' -> appendKind(budget, text, value);
        case PatternTokens.LITERAL -> text.append(token.literal);
        default -> text.append((char) token.symbol);
      }
    }
    return Costs.made(budget, text.toString());
  }

  /** Appends a second's decimals, for F without trailing zeros, and tells whether any showed. */
  static boolean appendFraction(StringBuilder text, long ticks, PatternTokens token) {
    int decimals = token.count;
    if (decimals > Ticks.DECIMALS) {
      throw NumberParser.malformed();
    }
    long digits = Math.abs(ticks % Ticks.PER_SECOND) / Ticks.perDecimal(decimals);
    for (; token.symbol == 'F' && decimals > 0 && digits % 10 == 0; decimals--) {
      digits /= 10;
    }
    if (decimals > 0) {
      Ascii.appendPadded(text, digits, decimals);
    }
    return decimals > 0;
  }

  private static long offset(Budget budget, TickValue<?> value) {
    return value instanceof CbDateTime time ? time.offset(budget) : value.ticks - value.position();
  }

  private static void appendKind(Budget budget, StringBuilder text, TickValue<?> value) {
    if (value instanceof CbDateTime time && time.isUtc()) {
      text.append('Z');
    } else if (value instanceof CbDateTimeOffset
        || (value instanceof CbDateTime time && time.isLocal())) {
      appendOffset(text, offset(budget, value), 3);
    }
  }

  static StringBuilder appendOffset(StringBuilder text, long offset, int count) {
    long minutes = Math.abs(offset) / Ticks.PER_MINUTE;
    Ascii.appendPadded(text.append(offset < 0 ? '-' : '+'), minutes / 60, Math.min(count, 2));
    return count <= 2 ? text : Ascii.appendPadded(text.append(':'), minutes % 60, 2);
  }
}
