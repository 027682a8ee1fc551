package org.cblang.internal.library.time.parsing;

import org.cblang.internal.library.time.Ticks;

/**
 * Gathers the numbers and the month's name of a text without a pattern into a date and a time. What
 * follows a part decides its meaning. Where the order is in doubt, the month comes before the day.
 */
final class DateParts {
  private static final int NONE = TextCursor.NONE;
  private static final int MOST = 3;

  // The kinds of part. A number has one or two digits; a longer one can only be the year.
  static final char NUMBER = 'n';
  static final char YEAR = 'y';
  static final char MONTH = 'm';

  /** What comes after a part. A gap is anything that is not one of the others. */
  enum Follower {
    END,
    GAP,
    SEPARATOR,
    COLON,
    AM_OR_PM
  }

  private final DateFields fields;
  private final int[] numbers = new int[MOST];
  private int numberCount;

  /** The kinds of the parts that are not yet a date or a time. */
  private String pending = "";

  private int year = NONE;
  private int month = NONE;
  private int colons;
  private boolean hasSeparator;
  private boolean endsInSeparator;

  DateParts(DateFields fields) {
    this.fields = fields;
  }

  /** Returns how many colons the unfinished time has had. */
  int colons() {
    return colons;
  }

  /** Tells whether the next part ends a date, so that a dash after it starts an offset. */
  boolean awaitsLastPart() {
    return colons > 0 || pending.length() == MOST - 1;
  }

  /** A zone's name may stand among what could still be a time. */
  boolean admitsZoneName() {
    return colons > 0 || (numberCount == pending.length() && !hasSeparator);
  }

  /** Takes a colon before a month's name for part of a date, as in 4:Mar, if there is one. */
  boolean takeColonIntoDate() {
    if (colons != 1) {
      return false;
    }
    colons = 0;
    pending = "n";
    return true;
  }

  /** Takes the next part, and tells whether it can stand there. */
  boolean add(char kind, int value, Follower follower) {
    if (!store(kind, value)) {
      return false;
    }
    if (colons > 0) {
      return kind == NUMBER && addToTime(follower);
    }
    pending = pending.concat(String.valueOf(kind));
    return switch (follower) {
      case END -> endDate();
      case COLON -> startTime();
      case AM_OR_PM -> endBeforeAmOrPm();
      case GAP, SEPARATOR -> {
        if (pending.length() == MOST) {
          yield follower == Follower.GAP && endDate();
        }
        if (endsInSeparator && pending.equals("nm")) {
          pending = "mn";
        }
        endsInSeparator = follower == Follower.SEPARATOR;
        hasSeparator |= endsInSeparator;
        yield true;
      }
    };
  }

  /** Takes a day that a {@code T} follows, which it may only after a year and a month's number. */
  boolean addIsoDay(int day) {
    boolean fits = colons == 0 && (pending.equals("yn") || pending.equals("ny"));
    return fits && setDate(year, numbers[0], day);
  }

  /** Takes the end of the text, and tells whether all of it has found a place. */
  boolean end() {
    return pending.isEmpty()
        ? fields.hasDate() || fields.hasTime()
        : colons == 0 && !endsInSeparator && endDate();
  }

  private boolean store(char kind, int value) {
    if (kind != MONTH && numberCount == MOST) {
      return false;
    } else if (kind == NUMBER) {
      numbers[numberCount++] = value;
      return true;
    }
    boolean isFirst = (kind == YEAR ? year : month) == NONE;
    year = kind == YEAR ? value : year;
    month = kind == MONTH ? value : month;
    return isFirst;
  }

  /** A date without a year does not end before a time. .NET takes its numbers for the time's. */
  private boolean startTime() {
    colons = 1;
    return pending.length() != 2
        && pending.endsWith("n")
        && !pending.contains("y")
        && !endsInSeparator;
  }

  private boolean addToTime(Follower follower) {
    return follower == Follower.COLON
        ? ++colons < MOST
        : follower != Follower.SEPARATOR && endTime(colons + 1);
  }

  private boolean endBeforeAmOrPm() {
    if (numberCount == pending.length() && !hasSeparator) {
      return endTime(numberCount);
    }
    if (pending.equals("nnn") && !endsInSeparator) {
      boolean isFirstDate = setDate(NONE, numbers[0], numbers[1]);
      numbers[0] = numbers[2];
      return isFirstDate && endTime(1);
    }
    boolean awaitsYear = endsInSeparator && pending.contains("m") && !pending.contains("y");
    return pending.length() == MOST && !awaitsYear && endDate();
  }

  private boolean endTime(int count) {
    boolean isFirst = !fields.hasTime();
    fields.hour = numbers[0];
    fields.minute = count > 1 ? numbers[1] : 0;
    fields.second = count > 2 ? numbers[2] : 0;
    return isFirst && startAfresh();
  }

  private boolean endDate() {
    boolean hasYear = pending.contains("y");
    boolean fits;
    if (pending.length() < 2) {
      fits = false;
    } else if (!pending.contains("m")) {
      int written = hasYear ? year : numberCount == MOST ? Ticks.fullYear(numbers[2]) : NONE;
      fits = setDate(written, numbers[0], numberCount > 1 ? numbers[1] : 1);
    } else if (hasYear) {
      fits = setDate(year, month, numberCount > 0 ? numbers[0] : 1);
    } else {
      fits = setNamedMonthWithShortNumbers();
    }
    return fits && startAfresh();
  }

  private boolean setNamedMonthWithShortNumbers() {
    int first = numbers[0];
    if (pending.length() == 2) {
      // The culture writes a day after its month, so what comes before one is a year.
      return pending.equals("mn")
          ? setDate(NONE, month, first)
          : setDate(Ticks.fullYear(first), month, 1);
    }
    int last = Ticks.fullYear(numbers[1]);
    return (first >= 1 && first <= Ticks.daysInMonth(last, month))
        ? setDate(last, month, first)
        : setDate(Ticks.fullYear(first), month, numbers[1]);
  }

  private boolean setDate(int year, int month, int day) {
    boolean isFirst = !fields.hasDate();
    fields.year = year;
    fields.month = month;
    fields.day = day;
    return isFirst;
  }

  private boolean startAfresh() {
    pending = "";
    numberCount = 0;
    colons = 0;
    hasSeparator = false;
    endsInSeparator = false;
    return true;
  }
}
