package org.cblang.internal.library.regex.engine;

import java.util.Arrays;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;

/** Every capture of a match so far, in the order in which they were made. */
public final class Captures {
  /** Stands for no capture. */
  public static final int NONE = 0;

  // A capture is known by the index just after its entry.
  private static final int SIZE = 4;
  private static final int GROUP = -4;
  private static final int START = -3;
  private static final int END = -2;
  private static final int EARLIER = -1;

  private final int[] latest;
  private int[] log;
  private int top;

  Captures(int groups) {
    this(new int[groups], Stacks.EMPTY, 0);
  }

  private Captures(int[] latest, int[] log, int top) {
    this.latest = latest;
    this.log = log;
    this.top = top;
  }

  public Captures copy(Budget budget) {
    budget.allocate((long) Integer.BYTES * (latest.length + top));
    Costs.collection(budget);
    return new Captures(latest.clone(), Arrays.copyOf(log, top), top);
  }

  public int latest(int group) {
    return latest[group];
  }

  /** Returns the capture that the same group made before this one. */
  public int earlier(int capture) {
    return log[capture + EARLIER];
  }

  public int start(int capture) {
    return log[capture + START];
  }

  public int end(int capture) {
    return log[capture + END];
  }

  int top() {
    return top;
  }

  void add(Budget budget, int group, int start, int end) {
    if (top + SIZE > log.length) {
      log = Stacks.grown(budget, log);
    }
    top += SIZE;
    log[top + GROUP] = group;
    log[top + START] = start;
    log[top + END] = end;
    log[top + EARLIER] = latest[group];
    latest[group] = top;
  }

  void undoTo(int earlierTop) {
    for (; top > earlierTop; top -= SIZE) {
      latest[log[top + GROUP]] = log[top + EARLIER];
    }
  }
}
