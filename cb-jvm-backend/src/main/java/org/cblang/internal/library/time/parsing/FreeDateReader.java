package org.cblang.internal.library.time.parsing;

import java.util.List;
import org.cblang.internal.library.formats.Ascii;
import org.cblang.internal.library.time.DateNames;
import org.cblang.internal.library.time.Ticks;
import org.cblang.internal.library.time.parsing.DateParts.Follower;
import org.jspecify.annotations.Nullable;

/** Reads a date and a time that follow no given pattern, as {@code DateTime.Parse} does. */
final class FreeDateReader {
  private static final int NONE = TextCursor.NONE;
  private static final int MAX_DIGITS = 8;
  private static final List<String> TIME_MARK = List.of("T");

  private final TextCursor text;
  private final DateFields fields = new DateFields();
  private final DateParts parts = new DateParts(fields);
  private int fraction = NONE;
  private boolean isIso;

  private FreeDateReader(TextCursor text) {
    this.text = text;
  }

  static @Nullable DateFields read(TextCursor text) {
    FreeDateReader reader = new FreeDateReader(text);
    return reader.readAll() && reader.settleTime() ? reader.fields : null;
  }

  private boolean readAll() {
    text.skipSpaces();
    // Visual Basic writes a date between number signs.
    boolean isOpen = text.accept('#');
    while (!text.atEnd() && !isIso && !(isOpen && text.peek() == '#')) {
      if (!(text.skipSpaces() || text.accept(',') || text.accept('.') || readPiece())) {
        return false;
      }
    }
    text.skipSpaces();
    boolean isClosed = !isOpen || text.accept('#');
    text.skipSpaces();
    return isClosed && text.atEnd() && (isIso || parts.end());
  }

  private boolean readPiece() {
    if (Ascii.isDigit(text.peek())) {
      return readNumber();
    }
    return atSign() ? readOffset() : readWord();
  }

  private boolean readNumber() {
    int digits = text.countDigits();
    int value = text.number(1, digits);
    if (parts.colons() == 2 && (text.accept('.') || text.accept(','))) {
      readFraction();
    }
    text.skipSpaces();
    if (digits > MAX_DIGITS || (parts.colons() > 0 && atSign() && !readOffset())) {
      return false;
    }
    text.skipSpaces();
    if (text.word(TIME_MARK) != NONE) {
      return digits <= 2 && parts.addIsoDay(value) && readIsoTime();
    }
    int half = text.word(DateNames.HALVES);
    if (digits > 2) {
      return (half == NONE || setHalf(half))
          && parts.add(DateParts.YEAR, value, half == NONE ? follower() : Follower.GAP);
    }
    return half == NONE
        ? parts.add(DateParts.NUMBER, value, follower())
        : setHalf(half) && parts.add(DateParts.NUMBER, value, Follower.AM_OR_PM);
  }

  private Follower follower() {
    text.skipSpaces();
    if (text.accept('/') || (!parts.awaitsLastPart() && text.accept('-'))) {
      return Follower.SEPARATOR;
    }
    return text.accept(':') ? Follower.COLON : text.atEnd() ? Follower.END : Follower.GAP;
  }

  private boolean readWord() {
    int month = either(DateNames.MONTHS, DateNames.SHORT_MONTHS);
    if (month != NONE) {
      return readAfterMonth(month + 1);
    }
    int day = either(DateNames.DAYS, DateNames.SHORT_DAYS);
    if (day != NONE) {
      boolean fits = fields.dayOfWeek == NONE && parts.colons() != 1;
      fields.dayOfWeek = day;
      return fits;
    }
    int half = text.word(DateNames.HALVES);
    if (half != NONE) {
      return setHalf(half);
    }
    return text.word(DateNames.UTC) != NONE
        ? parts.admitsZoneName() && !fields.hasOffset && fields.setUtc()
        : text.word(DateNames.ERA) != NONE;
  }

  private boolean readAfterMonth(int month) {
    boolean followsColon = parts.takeColonIntoDate();
    text.skipSpaces();
    if (text.word(DateNames.HALVES) != NONE) {
      return false;
    }
    Follower follower = follower();
    return !(followsColon && follower == Follower.SEPARATOR)
        && parts.add(DateParts.MONTH, month, follower);
  }

  private int either(List<String> names, List<String> shortNames) {
    int index = text.word(names);
    return index != NONE ? index : text.word(shortNames);
  }

  private boolean setHalf(int half) {
    boolean isFirst = fields.half == NONE;
    fields.half = half;
    return isFirst;
  }

  // isoTime = hh ":" mm [ ":" ss [ ( "." | "," ) digits ] ] [ offset | "Z" ]
  private boolean readIsoTime() {
    isIso = true;
    fields.hour = isoField();
    fields.minute = text.accept(':') ? isoField() : NONE;
    fields.second = text.accept(':') ? isoField() : 0;
    if (text.accept('.') || text.accept(',')) {
      if (!Ascii.isDigit(text.peek())) {
        return false;
      }
      readFraction();
    }
    text.skipSpaces();
    boolean isZoneValid =
        atSign() ? readOffset() : !(text.accept('Z') || text.accept('z')) || fields.setUtc();
    return isZoneValid && fields.hour != NONE && fields.minute != NONE && fields.second != NONE;
  }

  private int isoField() {
    text.skipSpaces();
    int value = text.number(2, 2);
    text.skipSpaces();
    return value;
  }

  /** .NET sums the digits in double arithmetic, which decides where a tie goes. */
  private void readFraction() {
    double sum = 0;
    for (double worth = 0.1; Ascii.isDigit(text.peek()); worth *= 0.1) {
      sum += text.number(1, 1) * worth;
    }
    fraction = (int) Math.rint(sum * Ticks.PER_SECOND);
  }

  private boolean atSign() {
    return text.peek() == '+' || text.peek() == '-';
  }

  // offset = sign ( hours [ ":" minutes ] | hoursAndMinutes )
  private boolean readOffset() {
    boolean negative = !text.accept('+') && text.accept('-');
    int digits = text.countDigits();
    if (fields.hasOffset || digits == 0 || digits > 4) {
      return false;
    }
    int hours = text.number(1, digits > 2 ? digits - 2 : digits);
    boolean hasMinutes = digits > 2 || text.accept(':');
    int minutes = !hasMinutes ? 0 : text.countDigits() > 2 ? NONE : text.number(1, 2);
    return fields.setOffset(negative, hours, minutes);
  }

  /** PM may also follow an hour that is past noon already. */
  private boolean settleTime() {
    fields.fraction = fraction;
    if (fields.half == NONE || isIso) {
      return true;
    }
    int hour = Math.max(fields.hour, 0);
    fields.hour = hour > 12 ? hour : hour % 12 + 12 * fields.half;
    return hour <= 12 || fields.half == 1;
  }
}
