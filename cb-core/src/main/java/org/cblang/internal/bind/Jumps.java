package org.cblang.internal.bind;

import org.cblang.ast.GotoStatement;
import org.cblang.internal.bound.Label;
import org.jspecify.annotations.Nullable;

/**
 * Where the jumps at a place go.
 *
 * @param inCatch whether a bare {@code throw} has something to throw
 * @param finallyScope the scope around the nearest {@code finally} block, which no jump may reach
 * @param yieldBarrier what keeps {@code yield return} from standing here, if anything
 * @param cases what {@code goto case} chooses from, in a switch
 */
public record Jumps(
    @Nullable Label breakTo,
    @Nullable Label continueTo,
    boolean inCatch,
    @Nullable Scope finallyScope,
    @Nullable String yieldBarrier,
    @Nullable Cases cases) {
  static final Jumps NONE = new Jumps(null, null, false, null, null, null);

  /** The labels of a switch. */
  public interface Cases {
    /**
     * Returns where a {@code goto case} or {@code goto default} goes; null after reporting that
     * there is no such label.
     */
    @Nullable Label find(Binder binder, GotoStatement statement);
  }

  public Jumps inLoop(Label exit, Label next) {
    return new Jumps(exit, next, inCatch, finallyScope, yieldBarrier, cases);
  }

  public Jumps inSwitch(Label exit, Cases labels) {
    return new Jumps(exit, continueTo, inCatch, finallyScope, yieldBarrier, labels);
  }

  public Jumps inGuardedBlock() {
    return new Jumps(
        breakTo, continueTo, inCatch, finallyScope, "a 'try' block that has a 'catch'", cases);
  }

  public Jumps inHandler() {
    return new Jumps(breakTo, continueTo, true, finallyScope, "a 'catch' block", cases);
  }

  public static Jumps inFinally(Scope around) {
    return new Jumps(null, null, false, around, "a 'finally' block", null);
  }
}
