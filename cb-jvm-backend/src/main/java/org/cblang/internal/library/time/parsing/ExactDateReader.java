package org.cblang.internal.library.time.parsing;

import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.time.DateNames;
import org.cblang.internal.library.time.PatternTokens;
import org.cblang.internal.library.time.Ticks;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** Reads a date by a custom pattern, as {@code ParseExact} does. */
final class ExactDateReader {
  private static final int NONE = TextCursor.NONE;

  private final TextCursor text;
  private final PatternTokens token;
  private final CbDateTimeStyles styles;
  private final DateFields fields = new DateFields();
  private int writtenYear = NONE;
  private boolean isTwelveHour;
  private boolean failed;

  private ExactDateReader(TextCursor text, PatternTokens token, CbDateTimeStyles styles) {
    this.text = text;
    this.token = token;
    this.styles = styles;
  }

  static @Nullable DateFields read(
      Budget budget, TextCursor text, String given, CbDateTimeStyles styles) {
    Costs.scan(budget, given.length());
    String pattern =
        styles.has(CbDateTimeStyles.AllowTrailingWhite) ? given.stripTrailing() : given;
    if (styles.has(CbDateTimeStyles.AllowLeadingWhite)) {
      pattern = pattern.stripLeading();
      text.skipSpaces();
    }
    ExactDateReader reader = new ExactDateReader(text, new PatternTokens(budget, pattern), styles);
    return reader.readAll() && reader.settleHour() ? reader.fields : null;
  }

  private boolean readAll() {
    while (!failed && token.next()) {
      if (styles.has(CbDateTimeStyles.AllowInnerWhite)) {
        text.skipSpaces();
      }
      readToken();
    }
    if (styles.has(CbDateTimeStyles.AllowTrailingWhite)) {
      text.skipSpaces();
    }
    return !failed && text.atEnd();
  }

  private void readToken() {
    int count = token.count;
    int width = Math.min(count, 2);
    switch (token.symbol) {
      case 'y' -> {
        writtenYear = agree(writtenYear, text.field(count));
        fields.year = count > 2 ? writtenYear : Ticks.fullYear(writtenYear);
      }
      case 'M' ->
          fields.month =
              agree(
                  fields.month,
                  count <= 2
                      ? text.field(count)
                      : 1 + text.name(count == 3 ? DateNames.SHORT_MONTHS : DateNames.MONTHS));
      case 'd' -> {
        if (count <= 2) {
          fields.day = agree(fields.day, text.field(count));
        } else {
          fields.dayOfWeek =
              agree(
                  fields.dayOfWeek, text.name(count == 3 ? DateNames.SHORT_DAYS : DateNames.DAYS));
        }
      }
      case 'g' -> expect(text.name(DateNames.ERA) != NONE);
      case 'h', 'H' -> {
        isTwelveHour |= token.symbol == 'h';
        fields.hour = agree(fields.hour, text.field(width));
      }
      case 'm' -> fields.minute = agree(fields.minute, text.field(width));
      case 's' -> fields.second = agree(fields.second, text.field(width));
      case 'f', 'F' ->
          fields.fraction =
              agree(
                  fields.fraction,
                  count > Ticks.DECIMALS
                      ? NONE
                      : text.fraction(token.symbol == 'f' ? count : 0, count));
      case 't' -> {
        // Of all the names, only the one letter must be a capital.
        expect(count > 1 || Character.isUpperCase(text.peek()));
        fields.half =
            agree(fields.half, text.name(count == 1 ? DateNames.SHORT_HALVES : DateNames.HALVES));
      }
      case 'z' -> readOffset(count);
      case 'Z' -> expect(text.name(DateNames.UTC) != NONE && fields.setUtc());
      case 'K' -> {
        if (text.peek() == '+' || text.peek() == '-') {
          readOffset(3);
        } else if (text.accept('Z')) {
          expect(fields.setUtc());
        }
      }
      // Decimals that may be left out take their point with them.
      case '.' -> expect(text.accept('.') || (token.isNext('F') && token.next()));
      case PatternTokens.MALFORMED -> expect(false);
      case PatternTokens.LITERAL -> readLiteral(token.literal);
      default -> {
        boolean namesUtc = token.symbol == 'G' && token.skip("MT");
        readLiteral(namesUtc ? "GMT" : String.valueOf((char) token.symbol));
        expect(!namesUtc || fields.setUtc());
      }
    }
  }

  private void readLiteral(String literal) {
    for (int i = 0; i < literal.length(); i++) {
      char c = literal.charAt(i);
      if (c == ' ' && styles.has(CbDateTimeStyles.AllowInnerWhite)) {
        text.skipSpaces();
      } else {
        // Other systems put a space that does not break before AM and PM.
        expect(text.accept(c) || (c == ' ' && (text.accept('\u00a0') || text.accept('\u202f'))));
      }
    }
  }

  private void readOffset(int count) {
    boolean negative = text.accept('-');
    expect(negative || text.accept('+'));
    int hours = text.field(count == 2 ? 2 : 1);
    if (count > 2) {
      text.accept(':');
    }
    expect(fields.setOffset(negative, hours, count > 2 ? text.field(2) : 0));
  }

  /** A field may come twice, but only with one value. */
  private int agree(int earlier, int value) {
    expect(value != NONE && (earlier == NONE || earlier == value));
    return value;
  }

  private void expect(boolean holds) {
    failed |= !holds;
  }

  private boolean settleHour() {
    if (!isTwelveHour) {
      return fields.half == NONE || fields.half == Math.max(fields.hour, 0) / 12;
    }
    int hour = fields.hour;
    fields.hour = hour % 12 + 12 * Math.max(fields.half, 0);
    return hour <= 12;
  }
}
