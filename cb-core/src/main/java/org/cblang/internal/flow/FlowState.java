package org.cblang.internal.flow;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** What is known at a point of the code. Where it cannot be reached, nothing is unassigned. */
final class FlowState {
  /** Indexed by the numbers that {@link Slots} gives out. */
  final BitSet unassigned;

  boolean isReachable;

  FlowState(BitSet unassigned, boolean isReachable) {
    this.unassigned = unassigned;
    this.isReachable = isReachable;
  }

  static FlowState unreachable() {
    return new FlowState(new BitSet(0), false);
  }

  FlowState copy() {
    return new FlowState(
        unassigned.isEmpty() ? new BitSet(0) : unassigned.get(0, unassigned.length()), isReachable);
  }

  /** Takes in another path to the same point. */
  void join(@Nullable FlowState other) {
    if (other != null) {
      unassigned.or(other.unassigned);
      isReachable |= other.isReachable;
    }
  }

  /** Goes through a {@code finally} block, which ended in a state. */
  void passThrough(FlowState afterFinally) {
    unassigned.and(afterFinally.unassigned);
    isReachable &= afterFinally.isReachable;
  }

  /** Tells whether joining another state would change nothing. */
  boolean covers(FlowState other) {
    BitSet more = other.copy().unassigned;
    more.andNot(unassigned);
    return more.isEmpty() && (isReachable || !other.isReachable);
  }
}
