package org.cblang.internal.runtime;

/**
 * A set of limits, where the greatest value of a type means "no limit". A library object that works
 * when the host calls it later, as a lazy query does, keeps the allowance of the call that made it:
 *
 * <pre>{@code
 * Budget budget = allowance.enter();
 * long opened = budget.open();
 * try {
 *   return moveNext(budget);
 * } finally {
 *   budget.close(opened);
 * }
 * }</pre>
 */
public record Allowance(long steps, long nanos, long bytes, int depth, long chars) {
  public static final Allowance UNLIMITED =
      new Allowance(
          Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE, Integer.MAX_VALUE, Long.MAX_VALUE);

  public boolean isLimited() {
    return (steps & nanos & bytes & chars) != Long.MAX_VALUE || countsDepth();
  }

  /** Counting slows a recursion by a third, so only a program that asks for it does. */
  public boolean countsDepth() {
    return depth != Integer.MAX_VALUE;
  }

  /** Returns the budget for a call under these limits; without any, the current one. */
  public Budget enter() {
    return isLimited() ? Budgets.enter(steps, nanos, bytes, depth, chars) : Budget.current();
  }
}
