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

  // A slice is the steps between two looks at the clock and at the thread's interrupt flag. Steps
  // differ in cost by orders of magnitude, so its size follows how long the last one took.
  private static final int FIRST_SLICE = 256;
  private static final int LARGEST_SLICE = 4096;
  private static final long SLICE_NANOS = 500_000;

  /** A host's method may be slow, so this many times fewer of its calls make a look due. */
  private static final int HOST_CALL_WEIGHT = 64;

  /** Zeroing or copying this many bytes takes about as long as a step. */
  public static final int BYTES_PER_STEP = 256;

  /** Each thread reuses one budget, so that entering allocates nothing. It holds no program. */
  private static final ThreadLocal<Budget> OF_THREAD = new ThreadLocal<>();

  private int entries;
  private int sliceSize;
  private int slice;
  private int hostCallsLeft;
  private long stepsLeft;
  private long bytesLeft;
  private long charsLeft;
  private int depthLeft;
  private long startNanos;
  private long lastLookNanos;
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
    sliceSize = FIRST_SLICE;
    slice = (int) Math.min(FIRST_SLICE, steps);
    hostCallsLeft = 0;
    stepsLeft = steps - slice;
    bytesLeft = bytes;
    charsLeft = chars;
    depthLeft = depth;
    maxNanos = nanos;
    clockPending = true;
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
      OutOfLine.nextSlice(this, 0);
    }
  }

  public void steps(long count) {
    if (this != NONE && count > 0) {
      if (count <= slice) {
        slice -= (int) count;
      } else {
        OutOfLine.nextSlice(this, count);
      }
    }
  }

  /** Charges a few steps. Generated code never has {@link #NONE}, so this need not test for it. */
  public void fewSteps(int count) {
    if ((slice -= count) < 0) {
      OutOfLine.nextSlice(this, 0);
    }
  }

  /** Charges the next passes of a loop with {@code from < bound}, and returns where they end. */
  public int strip(int from, int bound, int longest) {
    int passes = bound - from;
    passes = passes < 0 || passes > longest ? longest : passes;
    fewSteps(passes);
    return from + passes;
  }

  /** Does the same for any counted loop whose condition holds, and returns how many they are. */
  public int stridingStrip(int from, int bound, int longest, boolean inclusive, int stride) {
    long distance = (long) bound - from - (inclusive ? 0 : 1);
    int passes = stride <= 0 ? 1 : (int) Math.min(distance / stride + 1, longest);
    fewSteps(passes);
    return passes;
  }

  /** Charges a call of a host's method, which may be slow, so the clock is read sooner. */
  public void hostCall() {
    if (--hostCallsLeft < 0) {
      OutOfLine.lookAround(this);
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
    slice = (int) Math.min(sliceSize, left);
    stepsLeft = left - slice;
  }

  private void lookAround() {
    if (Thread.currentThread().isInterrupted()) {
      throw stop("interrupt");
    }
    long now = System.nanoTime();
    if (clockPending) {
      clockPending = false;
      startNanos = now;
    } else if (now - startNanos > maxNanos) {
      throw stop("time");
    } else {
      resizeSlice(now - lastLookNanos);
    }
    lastLookNanos = now;
    hostCallsLeft = sliceSize / HOST_CALL_WEIGHT;
  }

  private void resizeSlice(long lastNanos) {
    sliceSize =
        lastNanos <= SLICE_NANOS
            ? Math.min(2 * sliceSize, LARGEST_SLICE)
            : (int) Math.max(sliceSize * SLICE_NANOS / lastNanos, 1);
  }

  /** A stop sticks: if a host's method swallows it, the script's next step stops it again. */
  private LimitExceededException stop(String limit) {
    exceeded = limit;
    slice = 0;
    return new LimitExceededException(
        limit, "the script was stopped", ScriptStack.of(new Throwable()));
  }

  /**
   * Keeps the rare paths from being inlined into every loop and call, where their bulk stops more
   * useful inlining and costs a fifth of the speed. Java has no public way to ask for that, but
   * HotSpot leaves the methods of an exception class alone. It is never thrown.
   */
  @SuppressWarnings("serial")
  private static final class OutOfLine extends RuntimeException {
    static void nextSlice(Budget budget, long count) {
      budget.nextSlice(count);
    }

    static void lookAround(Budget budget) {
      budget.lookAround();
    }
  }
}
