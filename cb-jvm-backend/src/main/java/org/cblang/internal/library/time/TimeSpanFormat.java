package org.cblang.internal.library.time;

import org.cblang.internal.library.formats.Ascii;
import org.cblang.internal.library.formats.NumberParser;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Operations;
import org.jspecify.annotations.Nullable;

/** Writes a span. A custom pattern has no sign, and no character that is not quoted or a field. */
public final class TimeSpanFormat {
  /** A span's days have no more digits than this. */
  public static final int DAY_DIGITS = 8;

  private TimeSpanFormat() {}

  static String write(Budget budget, CbTimeSpan span, @Nullable String format) {
    String given = Operations.orEmpty(format);
    String pattern = given.length() > 1 ? given : standard(span, given);
    StringBuilder text = new StringBuilder(given.length() <= 1 && span.ticks < 0 ? "-" : "");
    for (PatternTokens token = new PatternTokens(budget, pattern); token.next(); ) {
      if (!isValid(token)) {
        throw NumberParser.malformed();
      }
      switch (token.symbol) {
        case 'd' -> Ascii.appendPadded(text, Math.abs(span.get_Days()), token.count);
        case 'h' -> Ascii.appendPadded(text, Math.abs(span.get_Hours()), token.count);
        case 'm' -> Ascii.appendPadded(text, Math.abs(span.get_Minutes()), token.count);
        case 's' -> Ascii.appendPadded(text, Math.abs(span.get_Seconds()), token.count);
        case 'f', 'F' -> DateFormat.appendFraction(text, span.ticks, token);
        default -> text.append(token.literal);
      }
    }
    return Costs.made(budget, text.toString());
  }

  public static boolean isValid(PatternTokens token) {
    return switch (token.symbol) {
      case 'd' -> token.count <= DAY_DIGITS;
      case 'h', 'm', 's' -> token.count <= 2;
      case 'f', 'F' -> token.count <= Ticks.DECIMALS;
      default -> token.symbol == PatternTokens.LITERAL;
    };
  }

  /** All but G leave out the days and the fraction where there are none. */
  private static String standard(CbTimeSpan span, String format) {
    boolean days = span.get_Days() != 0;
    boolean fraction = span.ticks % Ticks.PER_SECOND != 0;
    return switch (format) {
      case "", "c", "t", "T" ->
          (days ? "d'.'hh':'mm':'ss" : "hh':'mm':'ss").concat(fraction ? "'.'fffffff" : "");
      case "g" -> (days ? "d':'h':'mm':'ss" : "h':'mm':'ss").concat(fraction ? "'.'FFFFFFF" : "");
      case "G" -> "d':'hh':'mm':'ss'.'fffffff";
      default -> throw NumberParser.malformed();
    };
  }
}
