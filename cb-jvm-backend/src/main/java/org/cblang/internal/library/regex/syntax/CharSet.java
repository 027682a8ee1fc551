package org.cblang.internal.library.regex.syntax;

import java.util.Arrays;
import org.cblang.internal.library.ordering.IntegerSort;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.text.CharTests;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** A class of UTF-16 characters. Those of ASCII are worked out beforehand, as two masks. */
public final class CharSet {
  static final int ASCII_SIZE = 128;
  static final int CASED_LETTERS =
      1 << Character.UPPERCASE_LETTER
          | 1 << Character.LOWERCASE_LETTER
          | 1 << Character.TITLECASE_LETTER;
  static final int DIGITS = 1 << Character.DECIMAL_DIGIT_NUMBER;
  static final int WORD =
      CASED_LETTERS
          | DIGITS
          | 1 << Character.MODIFIER_LETTER
          | 1 << Character.OTHER_LETTER
          | 1 << Character.NON_SPACING_MARK
          | 1 << Character.CONNECTOR_PUNCTUATION;

  /** Capitals whose small letter has another capital: theta, sharp s, ohm, kelvin and angstrom. */
  private static final String SECOND_CAPITALS = "\u03F4\u1E9E\u2126\u212A\u212B";

  private static final char DOTTED_CAPITAL_I = '\u0130';

  /** Sorted, and apart from each other. Each has its first character in the high half. */
  private final long[] ranges;

  /** A bit for each of {@link Character#getType}'s answers. */
  private final int categories;

  private final boolean hasSpaces;
  private final boolean hasNonSpaces;
  private final boolean ignoresCase;
  private final boolean negated;
  private final @Nullable CharSet subtracted;
  private final long low;
  private final long high;

  private CharSet(Builder builder, boolean negated, @Nullable CharSet subtracted) {
    ranges = builder.merged();
    categories = builder.categories;
    hasSpaces = builder.hasSpaces;
    hasNonSpaces = builder.hasNonSpaces;
    ignoresCase = builder.ignoresCase;
    this.negated = negated;
    this.subtracted = subtracted;
    long[] masks = new long[2];
    for (char c = 0; c < ASCII_SIZE; c++) {
      if (holds(c) != negated && (subtracted == null || !subtracted.contains(c))) {
        masks[c / Long.SIZE] |= 1L << c;
      }
    }
    low = masks[0];
    high = masks[1];
  }

  public static CharSet of(Budget budget, char c) {
    return new Builder(budget, false).add(c, c).build();
  }

  /** Returns the case in which .NET compares characters when it ignores theirs. */
  public static char fold(char c) {
    return c == DOTTED_CAPITAL_I ? c : Character.toLowerCase(c);
  }

  public static boolean isWord(char c) {
    // The joiners count, so that no word's edge falls inside a word of Persian or Hindi.
    return (WORD >>> Character.getType(c) & 1) != 0 || c == '\u200C' || c == '\u200D';
  }

  public boolean contains(char c) {
    if (c < ASCII_SIZE) {
      return ((c < Long.SIZE ? low : high) >>> c & 1) != 0;
    }
    return holds(c) != negated && (subtracted == null || !subtracted.contains(c));
  }

  public long lowMask() {
    return low;
  }

  public long highMask() {
    return high;
  }

  public boolean mayHoldMoreThanAscii() {
    return negated
        || ignoresCase
        || categories != 0
        || hasSpaces
        || hasNonSpaces
        || (ranges.length > 0 && (int) ranges[ranges.length - 1] >= ASCII_SIZE);
  }

  /** Returns how many sets a test of one character may have to ask. */
  public int depth() {
    return subtracted == null ? 1 : 1 + subtracted.depth();
  }

  private boolean holds(char c) {
    return inRanges(c)
        || (categories != 0 && (categories >>> Character.getType(c) & 1) != 0)
        || ((hasSpaces || hasNonSpaces) && (CharTests.IsWhiteSpace(c) ? hasSpaces : hasNonSpaces))
        || (ignoresCase && ranges.length > 0 && holdsOtherCase(fold(c)));
  }

  private boolean holdsOtherCase(char small) {
    if (inRanges(small)
        || holdsAs(Character.toUpperCase(small), small)
        || holdsAs(Character.toTitleCase(small), small)) {
      return true;
    }
    for (int i = 0; i < SECOND_CAPITALS.length(); i++) {
      if (holdsAs(SECOND_CAPITALS.charAt(i), small)) {
        return true;
      }
    }
    return false;
  }

  private boolean holdsAs(char capital, char small) {
    return inRanges(capital) && fold(capital) == small;
  }

  private boolean inRanges(char c) {
    int after = ~Arrays.binarySearch(ranges, (long) c << Integer.SIZE | Integer.MAX_VALUE);
    return after > 0 && c <= (int) ranges[after - 1];
  }

  /** Gathers the members of a class. */
  static final class Builder {
    private static final int SET_BYTES = 128;
    private static final int SET_STEPS = 64;

    private final Budget budget;
    private final boolean ignoresCase;
    private long[] ranges = new long[2];
    private int count;
    private int categories;
    private boolean hasSpaces;
    private boolean hasNonSpaces;

    Builder(Budget budget, boolean ignoresCase) {
      budget.allocate(SET_BYTES);
      budget.steps(SET_STEPS);
      this.budget = budget;
      this.ignoresCase = ignoresCase;
    }

    Builder add(int first, int last) {
      if (count == ranges.length) {
        Costs.slots(budget, count);
        ranges = Arrays.copyOf(ranges, 2 * count);
      }
      ranges[count++] = (long) first << Integer.SIZE | last;
      return this;
    }

    /**
     * Adds rising ranges, given by their first and last characters, or all that is outside them.
     */
    void addRanges(String ends, boolean outside) {
      int next = 0;
      for (int i = 0; i < ends.length(); i += 2) {
        if (!outside) {
          add(ends.charAt(i), ends.charAt(i + 1));
        } else if (next < ends.charAt(i)) {
          add(next, ends.charAt(i) - 1);
        }
        next = ends.charAt(i + 1) + 1;
      }
      if (outside && next <= Character.MAX_VALUE) {
        add(next, Character.MAX_VALUE);
      }
    }

    void addCategories(int named, boolean outside) {
      int all = ignoresCase && (named & CASED_LETTERS) != 0 ? named | CASED_LETTERS : named;
      categories |= outside ? ~all : all;
    }

    void addSpaces(boolean outside) {
      hasSpaces |= !outside;
      hasNonSpaces |= outside;
    }

    CharSet build() {
      return build(false, null);
    }

    CharSet build(boolean negated, @Nullable CharSet subtracted) {
      return new CharSet(this, negated, subtracted);
    }

    private long[] merged() {
      IntegerSort.sort(budget, ranges, 0, count);
      int kept = 0;
      for (int i = 0; i < count; i++) {
        if (kept == 0 || ranges[i] >>> Integer.SIZE > (int) ranges[kept - 1]) {
          ranges[kept++] = ranges[i];
        } else {
          ranges[kept - 1] += Math.max((int) ranges[i] - (int) ranges[kept - 1], 0);
        }
      }
      return Arrays.copyOf(ranges, kept);
    }
  }
}
