package org.cblang.jvm;

import java.time.Duration;
import java.util.StringJoiner;
import org.cblang.internal.runtime.Allowance;
import org.jspecify.annotations.Nullable;

/**
 * Bounds on a running script. Each covers one call from the host with all that it calls, callbacks
 * through the host included. A program with any limit also stops when its thread is interrupted; a
 * program with none pays nothing for them. A {@link ScriptBudget} tightens them for some calls.
 *
 * <p>Immutable, thread-safe and compared by value. Each {@code with} method throws {@link
 * IllegalArgumentException} for a negative amount. A kind of limit that a later release adds is off
 * unless it is asked for.
 */
public final class Limits {
  private static final long OFF = Long.MAX_VALUE;
  private static final Limits NONE = new Limits(OFF, OFF, OFF, Integer.MAX_VALUE, OFF);

  private final long steps;
  private final long nanos;
  private final long bytes;
  private final int depth;
  private final long chars;

  private Limits(long steps, long nanos, long bytes, int depth, long chars) {
    if (steps < 0 || nanos < 0 || bytes < 0 || depth < 0 || chars < 0) {
      throw new IllegalArgumentException("a limit cannot be negative");
    }
    this.steps = steps;
    this.nanos = nanos;
    this.bytes = bytes;
    this.depth = depth;
    this.chars = chars;
  }

  /** Returns no limits, the default. */
  public static Limits none() {
    return NONE;
  }

  /** Returns 100 million steps, 5 seconds, 32 MiB, 500 nested calls and a million characters. */
  public static Limits untrusted() {
    return new Limits(100_000_000, 5_000_000_000L, 32 << 20, 500, 1_000_000);
  }

  /**
   * Bounds the steps: one for each call and each pass of a loop, and more for bulk library work.
   */
  public Limits withMaxSteps(long steps) {
    return new Limits(steps, nanos, bytes, depth, chars);
  }

  /** Bounds the elapsed time. A host's method that blocks is not cut short. */
  public Limits withTimeout(Duration timeout) {
    boolean endless = timeout.compareTo(Duration.ofNanos(OFF)) >= 0;
    return new Limits(steps, endless ? OFF : timeout.toNanos(), bytes, depth, chars);
  }

  /** Bounds the estimated bytes of everything allocated, whether or not it is still in use. */
  public Limits withMaxAllocatedBytes(long bytes) {
    return new Limits(steps, nanos, bytes, depth, chars);
  }

  /** Bounds how deep the script's calls may nest. */
  public Limits withMaxCallDepth(int depth) {
    return new Limits(steps, nanos, bytes, depth, chars);
  }

  /** Bounds the characters written to the console. */
  public Limits withMaxOutputChars(long chars) {
    return new Limits(steps, nanos, bytes, depth, chars);
  }

  Allowance metering() {
    return new Allowance(steps, nanos, bytes, depth, chars);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Limits that
        && steps == that.steps
        && nanos == that.nanos
        && bytes == that.bytes
        && depth == that.depth
        && chars == that.chars;
  }

  @Override
  public int hashCode() {
    return metering().hashCode();
  }

  /** Lists the limits that are on, for a log. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "Limits[", "]");
    describe(text, steps != OFF, steps + " steps");
    describe(text, nanos != OFF, Duration.ofNanos(nanos).toMillis() + " ms");
    describe(text, bytes != OFF, bytes + " bytes");
    describe(text, depth != Integer.MAX_VALUE, depth + " calls deep");
    describe(text, chars != OFF, chars + " characters");
    return text.toString();
  }

  private static void describe(StringJoiner text, boolean isOn, String limit) {
    if (isOn) {
      text.add(limit);
    }
  }
}
