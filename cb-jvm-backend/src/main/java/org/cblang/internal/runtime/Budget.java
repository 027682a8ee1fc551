package org.cblang.internal.runtime;

import org.cblang.fault.LimitExceededException;
import org.cblang.internal.runtime.faults.Faults;
import org.jspecify.annotations.Nullable;

/**
 * What is left of the limits during one call from the host. Limited code passes it along as a
 * hidden argument, which is much cheaper than finding it by thread in every method. Nothing may
 * keep one beyond the call that it was passed to. {@link Budgets} says which one a call gets.
 */
public final class Budget {
  /** Charges nothing. Generated code never has it, and so need not test for it. */
  public static final Budget NONE = new Budget(null, Purpose.CALL);

  /** Zeroing or copying this many bytes takes about as long as a step. */
  public static final int BYTES_PER_STEP = 256;

  /** Why a budget was opened. */
  enum Purpose {
    /** The host called a method. */
    CALL,
    /** The host called a constructor, which cannot close its budget if it fails. */
    CONSTRUCTION,
    /** The host bounds or measures a block of its own code. No script runs on this budget. */
    SCOPE,
    /**
     * The host hashes, compares or prints a script's value, which no scope or interrupt affects.
     */
    INSPECTION
  }

  final @Nullable Budget outer;
  final Purpose purpose;
  final Pace pace = new Pace();
  @Nullable Budget inner;

  /** The calls from the host that are running on this budget. */
  int entries;

  /** The steps that may be taken before the next look at the clock, apart from the others left. */
  private int slice;

  private int hostCallsLeft;
  private long stepsLeft;
  private long bytesLeft;
  private long charsLeft;
  private int depthLeft;
  private long maxSteps;
  private long maxBytes;
  private long maxChars;
  private int maxDepth;
  private @Nullable String exceeded;

  Budget(@Nullable Budget outer, Purpose purpose) {
    this.outer = outer;
    this.purpose = purpose;
  }

  /** Returns the budget of the call that is running on this thread, or {@link #NONE}. */
  public static Budget current() {
    Budget budget = Budgets.innermost();
    return budget.entries == 0 ? NONE : budget;
  }

  Budget refill(long steps, long nanos, long bytes, int depth, long chars) {
    slice = (int) Math.min(Pace.firstSlice(nanos), steps);
    hostCallsLeft = 0;
    maxSteps = steps;
    stepsLeft = steps - slice;
    maxBytes = bytesLeft = bytes;
    maxChars = charsLeft = chars;
    maxDepth = depthLeft = depth;
    pace.reset(nanos);
    exceeded = null;
    return this;
  }

  /** Tells whether what is left is within other limits too, so that their call can run on it. */
  boolean isWithin(long steps, long nanos, long bytes, int depth, long chars) {
    return exceeded != null
        || (stepsLeft + slice <= steps
            && pace.maxNanos() <= nanos
            && bytesLeft <= bytes
            && depthLeft <= depth
            && charsLeft <= chars);
  }

  /** Makes a budget that has the tighter of these limits and of what is left of this one. */
  Budget subdivide(Purpose purpose, long steps, long nanos, long bytes, int depth, long chars) {
    Budget part = new Budget(this, purpose);
    if (purpose == Purpose.INSPECTION) {
      return part.refill(steps, nanos, bytes, depth, chars);
    }
    part.refill(
        Math.min(steps, maxSteps - usedSteps()),
        Math.min(nanos, pace.maxNanos()),
        Math.min(bytes, maxBytes - usedBytes()),
        Math.min(depth, depthLeft),
        Math.min(chars, charsLeft));
    if (this.purpose == Purpose.SCOPE && pace.maxNanos() != Long.MAX_VALUE) {
      // The host's own code may have used up the time.
      part.endSlice();
    }
    return part;
  }

  /** Takes on what a part has used. A stop of the part alone does not stop this budget. */
  void absorb(Budget part) {
    inner = null;
    if (part.purpose == Purpose.INSPECTION) {
      return;
    }
    long left = Math.max(stepsLeft + slice - part.usedSteps(), 0);
    slice = part.exceeded != null ? 0 : (int) Math.max(slice - part.usedSteps(), 0);
    stepsLeft = left - slice;
    bytesLeft -= part.usedBytes();
    charsLeft -= part.usedChars();
  }

  /** Returns the limits that this budget began with, for work that outlives the call. */
  public Allowance allowance() {
    return this == NONE
        ? Allowance.UNLIMITED
        : new Allowance(maxSteps, pace.maxNanos(), maxBytes, maxDepth, maxChars);
  }

  /** Tells whether a call from the host is running on this budget. */
  public boolean isRunning() {
    return entries > 0;
  }

  /** Tells whether a limit was passed, after which no more of the script's code may run. */
  public boolean isStopped() {
    return exceeded != null;
  }

  public long usedSteps() {
    return maxSteps - Math.max(stepsLeft + slice, 0);
  }

  public long usedBytes() {
    return maxBytes - bytesLeft;
  }

  public long usedChars() {
    return maxChars - charsLeft;
  }

  int usedDepth() {
    return maxDepth - depthLeft;
  }

  /**
   * Marks a call from the host as running, and returns the state for {@link #close} to put back.
   * Putting back, unlike counting down, also mends what a stack overflow skipped further in.
   */
  public long open() {
    return this == NONE ? 0 : ((long) entries++ << Integer.SIZE) | depthLeft;
  }

  public void close(long opened) {
    if (this != NONE) {
      entries = (int) (opened >> Integer.SIZE);
      depthLeft = (int) opened;
      if (outer != null || inner != null) {
        OutOfLine.settle(this);
      }
    }
  }

  /** Closes a call that failed. Making its fault may run script code, so that comes first. */
  public RuntimeException closeAfter(Throwable thrown, long opened) {
    try {
      return Faults.escape(thrown);
    } finally {
      close(opened);
    }
  }

  /** Charges one step. */
  public void step() {
    if (this != NONE) {
      oneStep();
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

  /** Charges one step of generated code. */
  public void oneStep() {
    if (--slice < 0) {
      OutOfLine.nextSlice(this, 0);
    }
  }

  /**
   * Charges the next pass of a loop, unless that takes a look at the clock. The loop then starts
   * again with {@link #oneStep}, so that the JIT sees an inner loop that calls nothing.
   */
  public boolean tryStep() {
    if (slice <= 0) {
      return false;
    }
    slice--;
    return true;
  }

  /**
   * Charges all passes of a loop, unless they are more than may go by without a look at the clock.
   */
  boolean tryPasses(int passes) {
    if (passes > slice && passes <= pace.slice()) {
      OutOfLine.nextSlice(this, 0);
    }
    if (passes > slice) {
      return false;
    }
    slice -= passes;
    return true;
  }

  /** Charges calls that are sure to be short, and leaves the clock to the next loop or call. */
  public void shortSteps(int count) {
    if ((slice -= count) < 0 && (stepsLeft + slice < 0 || exceeded != null)) {
      throw outOfSteps();
    }
  }

  /** Charges a few steps of generated code. */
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

  /**
   * Does as {@link #strip} for any counted loop whose condition holds, and returns how many they
   * are.
   */
  public int stridingStrip(int from, int bound, int longest, boolean inclusive, int stride) {
    long distance = (long) bound - from - (inclusive ? 0 : 1);
    int passes = stride <= 0 ? 1 : (int) Math.min(distance / stride + 1, longest);
    fewSteps(passes);
    return passes;
  }

  /** Charges a call of a host's method, which may be slow, so the clock is read sooner. */
  public void hostCall() {
    if (this != NONE) {
      if ((--hostCallsLeft | --slice) < 0) {
        OutOfLine.beforeHostCall(this);
      }
    }
  }

  /**
   * Charges one of the few getters of a method that only the host calls, and that has no loop. That
   * needs no clock, unless it is a callback, which another script may be repeating.
   */
  public void getterCall() {
    if (entries > 1 || Thread.currentThread().isInterrupted()) {
      hostCall();
    } else {
      oneStep();
    }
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
    if (bytes > bytesLeft) {
      throw stop("allocation");
    }
    bytesLeft -= bytes;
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

  /**
   * Charges a step and a level of the library's recursion; {@link #unnest} gives the level back.
   */
  public int nest() {
    step();
    return this == NONE ? 0 : descend();
  }

  /** Needs no {@code finally}: whoever catches a failure puts the depth back. */
  public void unnest(int nested) {
    if (this != NONE) {
      depthLeft = nested;
    }
  }

  /**
   * Charges a level of generated calls, and returns what {@link #restoreDepth} needs to undo it.
   */
  public int descend() {
    if (depthLeft == 0) {
      throw stop("call depth");
    }
    return depthLeft--;
  }

  /** Does the same for a method that calls nothing, and so has nothing to undo. */
  public void requireDepth() {
    if (depthLeft == 0) {
      throw stop("call depth");
    }
  }

  public void restoreDepth(int depthLeft) {
    this.depthLeft = depthLeft;
  }

  /** Stops the script if its time is up or its thread is interrupted. Called around each wait. */
  public void checkTime() {
    if (this == NONE) {
      return;
    }
    if (exceeded != null) {
      throw stop(exceeded);
    }
    if (purpose != Purpose.INSPECTION && Thread.currentThread().isInterrupted()) {
      throw stop("interrupt");
    }
    long now = System.nanoTime();
    long nanosLeft = Long.MAX_VALUE;
    for (Budget level = this;
        level != null;
        level = level.purpose == Purpose.INSPECTION ? null : level.outer) {
      if (level.entries > 0 || level.purpose == Purpose.SCOPE) {
        nanosLeft = Math.min(nanosLeft, level.pace.nanosLeft(now));
      }
    }
    if (nanosLeft < 0) {
      throw stop("time");
    }
    hostCallsLeft = pace.looked(now, nanosLeft);
  }

  private void nextSlice(long count) {
    long left = stepsLeft + slice - count;
    if (left < 0 || exceeded != null) {
      throw outOfSteps();
    }
    checkTime();
    slice = (int) Math.min(pace.slice(), left);
    stepsLeft = left - slice;
  }

  private LimitExceededException outOfSteps() {
    if (exceeded != null) {
      return stop(exceeded);
    }
    stepsLeft = slice = 0;
    return stop("step");
  }

  private void endSlice() {
    stepsLeft = Math.max(stepsLeft + slice, 0);
    slice = 0;
  }

  /** A stop sticks: if a host's method swallows it, the script's next step stops it again. */
  private LimitExceededException stop(String limit) {
    exceeded = limit;
    endSlice();
    return Faults.stop(limit);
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

    static void beforeHostCall(Budget budget) {
      if (budget.slice < 0) {
        budget.nextSlice(0);
      } else {
        budget.checkTime();
      }
    }

    static void settle(Budget budget) {
      Budgets.settle(budget);
    }
  }
}
