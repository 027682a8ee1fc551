package org.cblang.internal.library.regex.engine;

import org.cblang.internal.library.regex.syntax.CharSet;
import org.cblang.internal.library.regex.syntax.Node;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** The part of a text that is searched, and the work that has been done on it. */
public abstract class Subject {
  /** This many instructions or characters take about as long as a loop's turn in a script. */
  private static final int WORK_PER_STEP = 4;

  /** Work is charged, and the timeout checked, in batches. */
  static final int BATCH = 2048;

  final Budget budget;
  final String text;
  final int begin;
  final int end;
  private final int testCost;
  private final @Nullable Timeout timeout;
  private long startNanos;

  /** Where {@code \G} matches. */
  int searchStart;

  int work;

  /** How long one search may take. */
  public interface Timeout {
    long nanos();

    RuntimeException exceeded(String text);
  }

  Subject(
      Budget budget, Program program, String text, int begin, int end, @Nullable Timeout timeout) {
    this.budget = budget;
    this.text = text;
    this.begin = begin;
    this.end = end;
    testCost = program.testCost;
    this.timeout = timeout;
  }

  public final String text() {
    return text;
  }

  public final int begin() {
    return begin;
  }

  public final int end() {
    return end;
  }

  final void startSearch(int start) {
    searchStart = start;
    startNanos = timeout == null ? 0 : System.nanoTime();
  }

  final void charge() {
    budget.steps(1 + (long) work * testCost / WORK_PER_STEP);
    if (timeout != null && work >= BATCH && System.nanoTime() - startNanos > timeout.nanos()) {
      throw timeout.exceeded(text);
    }
    work = 0;
  }

  final void spend(int more) {
    if ((work += more) >= BATCH) {
      charge();
    }
  }

  final boolean admits(FirstChars first, int position) {
    return position >= end || first.admits(text.charAt(position));
  }

  /** Returns the first position from this one on where the next character is admitted. */
  final int seek(FirstChars first, int from) {
    int position = from;
    while (true) {
      int start = position;
      int stop = (int) Math.min(end, (long) position + BATCH);
      while (position < stop && !first.admits(text.charAt(position))) {
        position++;
      }
      spend(position - start);
      if (position < stop || stop == end) {
        return position;
      }
    }
  }

  /**
   * Returns the furthest that an instruction may get from a position by taking so many characters.
   */
  final int reach(Instruction at, int position, int count) {
    return at.backward
        ? position - Math.min(count, position - begin)
        : position + Math.min(count, end - position);
  }

  /** Returns how far towards a limit the characters are all of an instruction's set. */
  final int run(Instruction at, int from, int limit) {
    CharSet set = at.set;
    int position = from;
    while (position > limit && set.contains(text.charAt(position - 1))) {
      position--;
      spend(1);
    }
    while (position < limit) {
      int start = position;
      int stop = position + Math.min(limit - position, BATCH);
      while (position < stop && set.contains(text.charAt(position))) {
        position++;
      }
      spend(position - start);
      if (position < stop) {
        break;
      }
    }
    return position;
  }

  final boolean isAt(Node.Anchor anchor, int position) {
    return switch (anchor) {
      case TEXT_START -> position == begin;
      case SEARCH_START -> position == searchStart;
      case LINE_START -> position == begin || text.charAt(position - 1) == '\n';
      case TEXT_END -> position == end;
      case LAST_LINE_END ->
          position == end || (position == end - 1 && text.charAt(position) == '\n');
      case LINE_END -> position == end || text.charAt(position) == '\n';
      case WORD_EDGE -> isWord(position - 1, false) != isWord(position, false);
      case NOT_WORD_EDGE -> isWord(position - 1, false) == isWord(position, false);
      case ASCII_WORD_EDGE -> isWord(position - 1, true) != isWord(position, true);
      case NOT_ASCII_WORD_EDGE -> isWord(position - 1, true) == isWord(position, true);
    };
  }

  private boolean isWord(int index, boolean onlyAscii) {
    if (index < begin || index >= end) {
      return false;
    }
    char c = text.charAt(index);
    return CharSet.isWord(c) && (!onlyAscii || c <= Byte.MAX_VALUE);
  }

  /** Tells whether two parts of the text are the same. */
  final boolean repeats(int original, int copy, int length, boolean ignoresCase) {
    for (int i = 0; i < length; i++) {
      spend(1);
      char one = text.charAt(original + i);
      char other = text.charAt(copy + i);
      if (one != other && !(ignoresCase && CharSet.fold(one) == CharSet.fold(other))) {
        return false;
      }
    }
    return true;
  }
}
