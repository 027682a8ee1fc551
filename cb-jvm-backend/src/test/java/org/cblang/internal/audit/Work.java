package org.cblang.internal.audit;

import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.Collection;
import org.cblang.internal.runtime.Budget;

/**
 * Counts what the library does, so that no test need read a clock. {@link CountingLoader} puts the
 * calls in. Only the audit's thread counts.
 */
public final class Work {
  static final int POINTS_PER_PASS = 4;

  /** A hundred passes of a tight loop take about 100 ns, so a slice of steps takes under 1 ms. */
  static final long POINTS_PER_STEP = 100 * POINTS_PER_PASS;

  /** Enough that one free pass over a sample array shows. */
  private static final int POINTS_PER_ELEMENT = 3;

  private static final long RUNAWAY_POINTS = 400_000;

  /** Ends a member that is far past its charges, and so may never end by itself. */
  static final class Runaway extends Error {
    private static final long serialVersionUID = 1;

    Runaway() {
      super(null, null, false, false);
    }
  }

  private static Budget budget = Budget.NONE;
  private static long points;
  private static long total;
  private static long ceiling = Long.MAX_VALUE;

  private Work() {}

  static void start(Budget charged) {
    points = 0;
    budget = charged;
    ceiling = RUNAWAY_POINTS;
  }

  static long stop() {
    ceiling = Long.MAX_VALUE;
    return points;
  }

  static long total() {
    return total;
  }

  public static void enterMethod() {
    add(1);
  }

  public static void jumpBack() {
    add(POINTS_PER_PASS);
  }

  /** Notes a method of the JDK that goes through a part of an array. */
  public static void range(int count) {
    add((long) POINTS_PER_ELEMENT * Math.max(0, count));
  }

  /** Notes a method of the JDK that goes through its operand. */
  public static void traverse(Object operand) {
    add(sizeOf(operand));
  }

  /** Notes a search of a text by where it ended, and returns that. */
  public static int search(int found, CharSequence text, int from, boolean forward) {
    int start = Math.max(0, Math.min(from, text.length()));
    add(Math.abs((found >= 0 ? found : forward ? text.length() : 0) - start));
    return found;
  }

  /** Notes one that goes through two texts or numbers side by side. */
  public static void compare(Object one, Object other) {
    add(
        one instanceof CharSequence || one instanceof BigInteger
            ? Math.min(sizeOf(one), sizeOf(other))
            : 0);
  }

  private static long sizeOf(Object operand) {
    if (operand instanceof CharSequence text) {
      return text.length();
    }
    if (operand instanceof BigInteger number) {
      return number.bitLength() / Integer.SIZE;
    }
    if (operand instanceof Collection<?> items && operand.getClass().getClassLoader() == null) {
      return (long) POINTS_PER_PASS * items.size();
    }
    return operand != null && operand.getClass().isArray()
        ? (long) POINTS_PER_ELEMENT * Array.getLength(operand)
        : 0;
  }

  private static void add(long count) {
    points += count;
    total += count;
    if (points > ceiling) {
      ceiling = POINTS_PER_STEP * budget.usedSteps() + RUNAWAY_POINTS;
      if (points > ceiling) {
        throw new Runaway();
      }
    }
  }
}
