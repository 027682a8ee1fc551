package org.cblang.internal.runtime;

/**
 * Keeps a budget's time, and says how soon to look at the clock again. A look costs as much as a
 * whole small rule, and steps differ in cost by orders of magnitude, so the slice of steps between
 * two looks follows how long the last one took.
 */
final class Pace {
  // The clock starts after the first slice, or at the first call of the host.
  private static final int SMALLEST_FIRST_SLICE = 4;
  private static final int LARGEST_FIRST_SLICE = 256;

  private static final int LARGEST_SLICE = 4096;
  private static final long SLICE_NANOS = 500_000;

  /** A host's method may be slow, so this many times fewer of its calls make a look due. */
  private static final int HOST_CALL_WEIGHT = 64;

  /** How late a stop may come, even if a host's fast method suddenly takes the time below. */
  private static final long TOLERANCE_NANOS = 80_000_000;

  private static final long SUDDENLY_SLOW_CALL_NANOS = 20_000_000;

  /** What is assumed of a host's method before any has been timed. */
  private static final long UNTIMED_CALL_NANOS = 500_000_000;

  private long maxNanos;
  private boolean started;
  private long startNanos;
  private long lastLookNanos;

  /** Zero before the first look. */
  private int slice;

  /** A step may hide a host's slow iterator, so the shorter the time, the fewer go untimed. */
  static int firstSlice(long maxNanos) {
    return (int)
        Math.max(
            SMALLEST_FIRST_SLICE,
            Math.min(maxNanos / SUDDENLY_SLOW_CALL_NANOS, LARGEST_FIRST_SLICE));
  }

  void reset(long maxNanos) {
    this.maxNanos = maxNanos;
    started = false;
  }

  long maxNanos() {
    return maxNanos;
  }

  /** Returns the time that is left, negative if it is up. The first call starts the clock. */
  long nanosLeft(long now) {
    if (!started) {
      started = true;
      startNanos = now;
      slice = 0;
    }
    return maxNanos - (now - startNanos);
  }

  /** Notes a look at the clock, and returns how many of the host's calls may pass without one. */
  int looked(long now, long nanosLeft) {
    long lastNanos = now - lastLookNanos;
    lastLookNanos = now;
    if (slice == 0) {
      slice = firstSlice(maxNanos);
      return (int) Math.min(slice / HOST_CALL_WEIGHT, nanosLeft / UNTIMED_CALL_NANOS);
    }
    slice =
        lastNanos <= SLICE_NANOS
            ? Math.min(2 * slice, LARGEST_SLICE)
            : (int) Math.max(slice * SLICE_NANOS / lastNanos, 1);
    long onTime = nanosLeft / SUDDENLY_SLOW_CALL_NANOS + TOLERANCE_NANOS / SUDDENLY_SLOW_CALL_NANOS;
    return (int) Math.min(slice / HOST_CALL_WEIGHT, onTime);
  }

  int slice() {
    return slice;
  }
}
