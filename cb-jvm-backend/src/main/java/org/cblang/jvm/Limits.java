package org.cblang.jvm;

import java.time.Duration;
import org.cblang.internal.emit.Metering;

/**
 * Immutable bounds on a running script. Each covers one call from the host with all that it calls,
 * callbacks through the host included. A program with any limit also stops when its thread is
 * interrupted; a program with none pays nothing for them.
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

  Metering metering() {
    return new Metering(steps, nanos, bytes, depth, chars);
  }
}
