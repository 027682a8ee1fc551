package org.cblang.internal.library.regex.engine;

import java.util.Arrays;
import org.cblang.internal.exception.CbOutOfMemoryException;
import org.cblang.internal.runtime.Budget;

/**
 * Grows the engine's stacks, which are on the heap so that a long match needs no deep recursion.
 */
final class Stacks {
  static final int[] EMPTY = {};

  private static final int FIRST_SIZE = 20;

  /** Stacks this small are garbage as soon as a search ends, and are not charged. */
  private static final int FREE_SIZE = 320;

  private static final int MAX_SIZE = 1 << 29;

  private Stacks() {}

  static int[] grown(Budget budget, int[] stack) {
    if (stack.length >= FREE_SIZE) {
      budget.allocate((long) Integer.BYTES * stack.length);
    }
    if (stack.length > MAX_SIZE) {
      throw new CbOutOfMemoryException();
    }
    return Arrays.copyOf(stack, Math.max(FIRST_SIZE, 2 * stack.length));
  }
}
