package org.cblang.internal.runtime;

import org.cblang.fault.LimitExceededException;
import org.jspecify.annotations.Nullable;

/**
 * What is left of the limits during one call from the host. Limited code passes it along as a
 * hidden argument, which is much cheaper than finding it by thread in every method.
 */
public final class Budget {
  /** Charges nothing. */
  public static final Budget NONE = new Budget();

  /** The steps between two looks at the clock and at the thread's interrupt flag. */
  private static final int SLICE = 16_384;

  private static final int HOST_CALLS_PER_LOOK = 64;

  /** Zeroing or copying this many bytes takes about as long as a step. */
  public static final int BYTES_PER_STEP = 256;

  /** Each thread reuses one budget, so that entering allocates nothing. It holds no program. */
  private static final ThreadLocal<Budget> OF_THREAD = new ThreadLocal<>();

  private int entries;
  private int slice;
  private int hostCallsLeft;
  private long stepsLeft;
  private long bytesLeft;
  private long charsLeft;
  private int depthLeft;
  private long startNanos;
  private long maxNanos;

  /**
   * Reading the clock costs more than a short call. It starts at the first call of the host, or
   * else at the end of the first slice, so only microseconds go uncounted.
   */
  private boolean clockPending;

  private @Nullable String exceeded;

  private Budget() {}

  /** Returns the budget of the call that is running on this thread, or {@link #NONE}. */
  public static Budget current() {
    Budget budget = OF_THREAD.get();
    return budget == null || budget.entries == 0 ? NONE : budget;
  }

  /** Starts a call from the host. A callback within another call goes on with that one's budget. */
  public static Budget enter(long steps, long nanos, long bytes, int depth, long chars) {
    Budget budget = OF_THREAD.get();
    if (budget == null) {
      budget = new Budget();
      OF_THREAD.set(budget);
    }
    return budget.entries == 0 ? budget.refill(steps, nanos, bytes, depth, chars) : budget;
  }

  /** Returns the running budget, or else a new one that needs no closing. */
  public static Budget joinOrDetach(long steps, long nanos, long bytes, int depth, long chars) {
    Budget running = current();
    return running != NONE ? running : new Budget().refill(steps, nanos, bytes, depth, chars);
  }

  private Budget refill(long steps, long nanos, long bytes, int depth, long chars) {
    slice = (int) Math.min(SLICE, steps);
    hostCallsLeft = 0;
    stepsLeft = steps - slice;
    bytesLeft = bytes;
    charsLeft = chars;
    depthLeft = depth;
    maxNanos = nanos;
    clockPending = nanos != Long.MAX_VALUE;
    exceeded = null;
    return this;
  }

  /**
   * Marks a call from the host as running, and returns the state for {@link #close} to put back.
   * Putting back, unlike counting down, also mends what a stack overflow skipped further in.
   */
  public long open() {
    return ((long) entries++ << Integer.SIZE) | depthLeft;
  }

  public void close(long opened) {
    entries = (int) (opened >> Integer.SIZE);
    depthLeft = (int) opened;
  }

  /** Charges one step. */
  public void step() {
    if (--slice < 0) {
      nextSlice(0);
    }
  }

  public void steps(long count) {
    if (this != NONE && count > 0) {
      if (count <= slice) {
        slice -= (int) count;
      } else {
        nextSlice(count);
      }
    }
  }

  /** Charges a few steps. Generated code never has {@link #NONE}, so this need not test for it. */
  public void fewSteps(int count) {
    if ((slice -= count) < 0) {
      nextSlice(0);
    }
  }

  /** Charges the next passes of a loop with {@code from < bound}, and returns where they end. */
  public int strip(int from, int bound) {
    int passes = bound - from;
    passes = passes < 0 || passes > SLICE ? SLICE : passes;
    fewSteps(passes);
    return from + passes;
  }

  /** Does the same for any counted loop whose condition holds, and returns how many they are. */
  public int stridingStrip(int from, int bound, boolean inclusive, int stride) {
    long distance = (long) bound - from - (inclusive ? 0 : 1);
    int passes = stride <= 0 ? 1 : (int) Math.min(distance / stride + 1, SLICE);
    fewSteps(passes);
    return passes;
  }

  /** Charges a call of a host's method, which may be slow, so the clock is read sooner. */
  public void hostCall() {
    if (--hostCallsLeft < 0) {
      lookAround();
    }
    step();
  }

  public void allocate(long bytes) {
    if (this != NONE && bytes > 0) {
      if (bytes > bytesLeft) {
        throw stop("allocation");
      }
      bytesLeft -= bytes;
      steps(bytes / BYTES_PER_STEP);
    }
  }

  /** Charges, for generated code, an object that is too small to cost a step. */
  public void allocateSmall(long bytes) {
    if ((bytesLeft -= bytes) < 0) {
      throw stop("allocation");
    }
  }

  public void output(long chars) {
    if (this != NONE) {
      if (chars > charsLeft) {
        throw stop("output");
      }
      charsLeft -= chars;
      hostCall();
    }
  }

  /** Charges one level of calls, and returns what {@link #restoreDepth} needs to undo that. */
  public int descend() {
    if (depthLeft == 0) {
      throw stop("call depth");
    }
    return depthLeft--;
  }

  public void restoreDepth(int depthLeft) {
    this.depthLeft = depthLeft;
  }

  private void nextSlice(long count) {
    if (exceeded != null) {
      throw stop(exceeded);
    }
    long left = stepsLeft + slice - count;
    if (left < 0) {
      throw stop("step");
    }
    lookAround();
    slice = (int) Math.min(SLICE, left);
    stepsLeft = left - slice;
  }

  /** Looks at the thread's interrupt flag and at the clock. */
  private void lookAround() {
    hostCallsLeft = HOST_CALLS_PER_LOOK;
    if (Thread.currentThread().isInterrupted()) {
      throw stop("interrupt");
    }
    if (clockPending) {
      clockPending = false;
      startNanos = System.nanoTime();
    } else if (maxNanos != Long.MAX_VALUE && System.nanoTime() - startNanos > maxNanos) {
      throw stop("time");
    }
  }

  /** A stop sticks: if a host's method swallows it, the script's next step stops it again. */
  private LimitExceededException stop(String limit) {
    exceeded = limit;
    slice = 0;
    return new LimitExceededException(
        limit, "the script was stopped", ScriptStack.of(new Throwable()));
  }
}
