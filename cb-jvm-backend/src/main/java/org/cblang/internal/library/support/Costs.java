package org.cblang.internal.library.support;

import org.cblang.internal.exception.CbOutOfMemoryException;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** Charges a budget for the library's work, in the same units everywhere. */
public final class Costs {
  /** Copying or comparing this many characters or elements takes about as long as a loop's turn. */
  private static final int ITEMS_PER_STEP = 8;

  private static final int BRIEF_COMPARISONS = 4096;

  private static final int HEADER_BYTES = 32;

  /** A reference, spare capacity and a box. */
  private static final int SLOT_BYTES = 24;

  private static final int MAX_TEXT_LENGTH = Integer.MAX_VALUE / 2 - 8;

  private Costs() {}

  /** Charges for an object of a few fields, such as a pair or a comparer. */
  public static void object(Budget budget) {
    budget.allocate(HEADER_BYTES);
  }

  /** Charges for an empty collection, a view or a wrapper, with its run-time type. */
  public static void collection(Budget budget) {
    budget.allocate(2 * HEADER_BYTES);
  }

  public static void scan(Budget budget, long items) {
    budget.steps(items / ITEMS_PER_STEP);
  }

  /** Tells whether even a quadratic search is over so soon that the JDK's faster one may do it. */
  public static boolean isBrief(long textLength, long partLength) {
    return textLength * partLength <= BRIEF_COMPARISONS;
  }

  /** Charges for a string or char array that is about to be made. */
  public static void text(Budget budget, long length) {
    budget.allocate(HEADER_BYTES + 2 * length);
    scan(budget, length);
    requireTextFits(length);
  }

  public static void requireTextFits(long length) {
    if (length > MAX_TEXT_LENGTH) {
      throw new CbOutOfMemoryException();
    }
  }

  /** Charges for a string whose length was known to be small, and returns it. */
  public static String made(Budget budget, String text) {
    text(budget, text.length());
    return text;
  }

  /** Charges for elements that a collection or array is about to hold. */
  public static void slots(Budget budget, long count) {
    budget.allocate(SLOT_BYTES * count);
    scan(budget, count);
  }

  /** Charges for a sort that does not pay for each comparison. */
  public static void sort(Budget budget, int count) {
    budget.steps((long) count * (Integer.SIZE - Integer.numberOfLeadingZeros(count)));
  }

  /** Charges for hashing or comparing a value. */
  public static void compare(Budget budget, @Nullable Object value) {
    if (value instanceof String text) {
      scan(budget, text.length());
    }
  }
}
