package org.cblang.internal.library.time.parsing;

import java.util.List;
import org.cblang.internal.library.formats.Ascii;
import org.cblang.internal.library.time.DateNames;
import org.cblang.internal.library.time.Ticks;
import org.jspecify.annotations.Nullable;

/**
 * Reads a date and a time that follow no given pattern, as {@code DateTime.Parse} does. Where the
 * order is in doubt, the month comes before the day.
 */
final class FreeDateReader {
  private static final int NONE = TextCursor.NONE;
  private static final int DATE_PARTS = 3;
  private static final int MAX_DIGITS = 8;
  private static final List<String> TIME_MARK = List.of("T");

  private final TextCursor text;
  private final DateFields fields = new DateFields();

  /** The date's numbers of one or two digits. A longer one can only be the year. */
  private final int[] numbers = new int[DATE_PARTS];

  private int numberCount;
  private int partCount;
  private boolean yearFirst;
  private boolean monthFirst;
  private boolean isIso;

  /** Whether the last thing read was a date's separator. */
  private boolean awaitsPart;

  /** Whether a time or a zone has followed some of the date, which then can have no more. */
  private boolean dateClosed;

  private FreeDateReader(TextCursor text) {
    this.text = text;
  }

  static @Nullable DateFields read(TextCursor text) {
    FreeDateReader reader = new FreeDateReader(text);
    return reader.readAll() && reader.settleDate() && reader.settleHour() ? reader.fields : null;
  }

  private boolean readAll() {
    text.skipSpaces();
    // Visual Basic writes a date between number signs.
    boolean isOpen = text.accept('#');
    while (!text.atEnd()) {
      if (isOpen && text.accept('#')) {
        isOpen = false;
        text.skipSpaces();
        break;
      }
      boolean understood = text.skipSpaces() || text.accept(',') || text.accept('.') || readPiece();
      if (!understood) {
        return false;
      }
    }
    return !isOpen && text.atEnd() && (partCount > 0 || fields.hasTime());
  }

  private boolean readPiece() {
    char c = text.peek();
    if (Ascii.isDigit(c)) {
      return readNumber();
    }
    return (c == '+' || c == '-') ? !fields.hasOffset && readOffset() : readWord();
  }

  private boolean readNumber() {
    int digits = text.countDigits();
    int value = text.number(1, digits);
    text.skipSpaces();
    int after = text.at;
    boolean isHour =
        text.peek() == ':'
            || (digits <= 2
                && !awaitsPart
                && !fields.hasTime()
                && text.word(DateNames.HALVES) != NONE);
    text.at = after;
    if (isHour) {
      return digits <= 2 && !awaitsPart && readTime(value);
    }
    if (digits > MAX_DIGITS || !hasRoom() || (digits > 2 && fields.year != NONE)) {
      return false;
    }
    if (digits > 2) {
      fields.year = value;
      yearFirst = partCount == 0;
    } else {
      numbers[numberCount++] = value;
    }
    return endPart();
  }

  private boolean hasRoom() {
    return partCount < DATE_PARTS && !dateClosed;
  }

  /**
   * A dash after a whole date starts an offset, and a T after one in ISO's order starts the time.
   */
  private boolean endPart() {
    partCount++;
    awaitsPart = false;
    text.skipSpaces();
    if (partCount < DATE_PARTS) {
      awaitsPart = text.accept('/') || text.accept('-');
      return true;
    }
    return !yearFirst || fields.month != NONE || text.word(TIME_MARK) == NONE || readIsoTime();
  }

  // isoTime = hh ":" mm [ ":" ss [ fraction ] ] [ zone ]
  private boolean readIsoTime() {
    text.skipSpaces();
    isIso = true;
    int hour = timePart();
    return hour != NONE && text.peek() == ':' && readTime(hour);
  }

  // time = hour [ ":" minute [ ":" second [ ( "." | "," ) digits ] ] ]
  private boolean readTime(int hour) {
    if (fields.hasTime()) {
      return false;
    }
    dateClosed = partCount > 0;
    fields.hour = hour;
    if (!text.accept(':')) {
      return true;
    }
    fields.minute = timePart();
    if (fields.minute == NONE || !text.accept(':')) {
      return fields.minute != NONE;
    }
    fields.second = timePart();
    if (text.accept('.') || text.accept(',')) {
      if (isIso && !Ascii.isDigit(text.peek())) {
        return false;
      }
      readFraction();
    }
    return fields.second != NONE;
  }

  private int timePart() {
    text.skipSpaces();
    int value = text.countDigits() > 2 ? NONE : text.number(isIso ? 2 : 1, 2);
    text.skipSpaces();
    return value;
  }

  /** .NET sums the digits in double arithmetic, which decides where a tie goes. */
  private void readFraction() {
    double fraction = 0;
    for (double worth = 0.1; Ascii.isDigit(text.peek()); worth *= 0.1) {
      fraction += text.number(1, 1) * worth;
    }
    fields.fraction = (int) Math.rint(fraction * Ticks.PER_SECOND);
  }

  // offset = sign ( hours [ ":" minutes ] | hoursAndMinutes )
  private boolean readOffset() {
    boolean negative = !text.accept('+') && text.accept('-');
    int digits = text.countDigits();
    if (digits == 0 || digits > 4) {
      return false;
    }
    int hours = text.number(1, digits > 2 ? digits - 2 : digits);
    int minutes = digits > 2 || text.accept(':') ? timePart() : 0;
    return fields.setOffset(negative, hours, minutes);
  }

  private boolean readWord() {
    int month = either(DateNames.MONTHS, DateNames.SHORT_MONTHS);
    if (month != NONE) {
      boolean fits = fields.month == NONE && hasRoom();
      fields.month = month + 1;
      monthFirst = partCount == 0;
      return fits && endPart();
    }
    int day = either(DateNames.DAYS, DateNames.SHORT_DAYS);
    if (day != NONE) {
      boolean isFirst = fields.dayOfWeek == NONE;
      fields.dayOfWeek = day;
      return isFirst;
    }
    dateClosed |= partCount > 0;
    int half = text.word(DateNames.HALVES);
    if (half != NONE) {
      boolean isFirst = fields.half == NONE && !isIso;
      fields.half = half;
      return isFirst;
    }
    return text.word(DateNames.UTC) != NONE
        ? !fields.hasOffset && fields.setUtc()
        : text.word(DateNames.ERA) != NONE;
  }

  private int either(List<String> names, List<String> shortNames) {
    int index = text.word(names);
    return index != NONE ? index : text.word(shortNames);
  }

  /** Gives the short numbers to the parts that no month's name or long year has taken. */
  private boolean settleDate() {
    if (partCount < 2) {
      return partCount == 0;
    }
    boolean named = fields.month != NONE;
    int next = 0;
    if (!named) {
      fields.month = numbers[next++];
    }
    if (next == numberCount) {
      return true;
    }
    int day = numbers[next++];
    if (named && !monthFirst && partCount == 2) {
      // The culture writes a day after its month, so what comes before one is a year.
      fields.year = fullYear(day);
      return !dateClosed;
    } else if (next == numberCount) {
      fields.day = day;
    } else if (named
        && (day < 1 || day > Ticks.daysInMonth(fullYear(numbers[next]), fields.month))) {
      fields.year = fullYear(day);
      fields.day = numbers[next];
    } else {
      fields.day = day;
      fields.year = fullYear(numbers[next]);
    }
    return true;
  }

  private static int fullYear(int year) {
    return Ticks.fullYear(year);
  }

  /** PM may also follow an hour that is past noon already. */
  private boolean settleHour() {
    if (fields.half == NONE) {
      return true;
    }
    int hour = Math.max(fields.hour, 0);
    fields.hour = hour > 12 ? hour : hour % 12 + 12 * fields.half;
    return hour <= 12 || fields.half == 1;
  }
}
