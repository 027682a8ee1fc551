package org.cblang.internal.library.ordering;

import java.util.Arrays;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeArrays;
import org.jspecify.annotations.Nullable;

/**
 * Sorts integers with the JDK's sort. That cannot be stopped, so under limits it gets short runs,
 * which are then merged.
 */
public final class IntegerSort {
  /** The JDK sorts this many in a few milliseconds. */
  private static final int RUN = 1 << 16;

  private IntegerSort() {}

  /** Sorts a part of an array, or returns false if that holds anything but integers. */
  static boolean trySort(Budget budget, Object array, int start, int count) {
    if (array instanceof long[] longs) {
      sort(budget, longs, start, count);
    } else if (array instanceof int[] ints) {
      sort(budget, ints, start, count);
    } else if (array instanceof Object[] boxes && holdsIntegers(budget, boxes, start, count)) {
      sortBoxes(budget, boxes, start, count);
    } else {
      return false;
    }
    return true;
  }

  public static boolean holdsIntegers(
      Budget budget, @Nullable Object[] boxes, int start, int count) {
    Costs.scan(budget, count);
    for (int i = start; i < start + count; i++) {
      if (!(boxes[i] instanceof Integer)) {
        return false;
      }
    }
    return true;
  }

  /** Sorting the numbers themselves is far quicker than following a box for each comparison. */
  private static void sortBoxes(Budget budget, Object[] boxes, int start, int count) {
    budget.allocate((long) Integer.BYTES * count);
    int[] numbers = new int[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = (Integer) boxes[start + i];
    }
    sort(budget, numbers, 0, count);
    for (int i = 0; i < count; i++) {
      boxes[start + i] = numbers[i];
    }
  }

  private static void sort(Budget budget, int[] numbers, int start, int count) {
    if (budget == Budget.NONE || count <= RUN) {
      Costs.sort(budget, count);
      Arrays.sort(numbers, start, start + count);
      return;
    }
    for (int from = start, left = count; left > 0; from += RUN, left -= RUN) {
      sort(budget, numbers, from, Math.min(RUN, left));
    }
    merge(budget, numbers, start, count);
  }

  public static void sort(Budget budget, long[] numbers, int start, int count) {
    if (budget == Budget.NONE || count <= RUN) {
      Costs.sort(budget, count);
      Arrays.sort(numbers, start, start + count);
      return;
    }
    for (int from = start, left = count; left > 0; from += RUN, left -= RUN) {
      sort(budget, numbers, from, Math.min(RUN, left));
    }
    merge(budget, numbers, start, count);
  }

  /** Merges the sorted runs of an {@code int[]} or a {@code long[]}. A stop loses no element. */
  private static void merge(Budget budget, Object numbers, int start, int count) {
    if (count <= RUN) {
      return;
    }
    int half = Integer.highestOneBit(count - 1);
    merge(budget, numbers, start, half);
    merge(budget, numbers, start + half, count - half);
    budget.steps(count);
    // The copy is garbage at once and smaller than the array, which was paid for.
    Object left = RuntimeArrays.copyOfRange(Budget.NONE, numbers, start, half);
    int end = start + count;
    for (int from = 0, right = start + half, to = start; from < half; to++) {
      boolean takesRight = right < end && get(numbers, right) < get(left, from);
      long least = takesRight ? get(numbers, right++) : get(left, from++);
      if (numbers instanceof int[] ints) {
        ints[to] = (int) least;
      } else {
        ((long[]) numbers)[to] = least;
      }
    }
  }

  private static long get(Object numbers, int index) {
    return numbers instanceof int[] ints ? ints[index] : ((long[]) numbers)[index];
  }
}
