package org.cblang.phase;

import java.time.Duration;
import java.util.Optional;

/** Immutable bounds on what the compiler takes on. Past one, it gives a located diagnostic. */
public final class CompilerLimits {
  private static final long NO_TIMEOUT = Long.MAX_VALUE;
  private static final CompilerLimits DEFAULTS =
      new CompilerLimits(200, 50_000_000, 100, 8_000_000, 50_000_000, NO_TIMEOUT);

  private final int maxNesting;
  private final int maxSourceLength;
  private final int maxErrors;
  private final long maxConstantChars;
  private final long maxWork;
  private final long timeoutNanos;

  private CompilerLimits(
      int maxNesting,
      int maxSourceLength,
      int maxErrors,
      long maxConstantChars,
      long maxWork,
      long timeoutNanos) {
    if (maxNesting < 1
        || maxSourceLength < 1
        || maxErrors < 1
        || maxConstantChars < 1
        || maxWork < 1
        || timeoutNanos < 1) {
      throw new IllegalArgumentException("a compiler limit must be at least 1");
    }
    this.maxNesting = maxNesting;
    this.maxSourceLength = maxSourceLength;
    this.maxErrors = maxErrors;
    this.maxConstantChars = maxConstantChars;
    this.maxWork = maxWork;
    this.timeoutNanos = timeoutNanos;
  }

  /** Returns the limits that hold unless a host sets others. */
  public static CompilerLimits defaults() {
    return DEFAULTS;
  }

  /**
   * Returns how deep a syntax tree or a class hierarchy may be. Runs of statements, of operators
   * and of {@code else if} arms are flat. The default, 200, fits a thread with a 512 KB stack.
   */
  public int maxNesting() {
    return maxNesting;
  }

  /** Returns how many characters one source may have; 50,000,000 by default. */
  public int maxSourceLength() {
    return maxSourceLength;
  }

  /** Returns how many errors one compilation reports; 100 by default. */
  public int maxErrors() {
    return maxErrors;
  }

  /**
   * Returns by how many characters a compilation's constant strings may, in all, be longer than its
   * sources; 8,000,000 by default. Constants that are made of constants can double with each line.
   */
  public long maxConstantChars() {
    return maxConstantChars;
  }

  /**
   * Returns how much work a compilation may do beyond what the length of its sources explains;
   * 50,000,000 by default, which takes a few seconds. A unit is about one expression checked or one
   * overload tried. The count is the same on every machine, but may differ between releases.
   */
  public long maxWork() {
    return maxWork;
  }

  /** Returns how long one compilation may take; by default, as long as it needs. */
  public Optional<Duration> timeout() {
    return timeoutNanos == NO_TIMEOUT
        ? Optional.empty()
        : Optional.of(Duration.ofNanos(timeoutNanos));
  }

  /** Returns these limits with another {@link #maxNesting}. */
  public CompilerLimits withMaxNesting(int maxNesting) {
    return new CompilerLimits(
        maxNesting, maxSourceLength, maxErrors, maxConstantChars, maxWork, timeoutNanos);
  }

  /** Returns these limits with another {@link #maxSourceLength}. */
  public CompilerLimits withMaxSourceLength(int maxSourceLength) {
    return new CompilerLimits(
        maxNesting, maxSourceLength, maxErrors, maxConstantChars, maxWork, timeoutNanos);
  }

  /** Returns these limits with another {@link #maxErrors}. */
  public CompilerLimits withMaxErrors(int maxErrors) {
    return new CompilerLimits(
        maxNesting, maxSourceLength, maxErrors, maxConstantChars, maxWork, timeoutNanos);
  }

  /** Returns these limits with another {@link #maxConstantChars}. */
  public CompilerLimits withMaxConstantChars(long maxConstantChars) {
    return new CompilerLimits(
        maxNesting, maxSourceLength, maxErrors, maxConstantChars, maxWork, timeoutNanos);
  }

  /** Returns these limits with another {@link #maxWork}. */
  public CompilerLimits withMaxWork(long maxWork) {
    return new CompilerLimits(
        maxNesting, maxSourceLength, maxErrors, maxConstantChars, maxWork, timeoutNanos);
  }

  /** Returns these limits with a {@link #timeout}. A custom phase is not cut short. */
  public CompilerLimits withTimeout(Duration timeout) {
    boolean endless = timeout.compareTo(Duration.ofNanos(NO_TIMEOUT)) >= 0;
    long timeoutNanos = endless ? NO_TIMEOUT : timeout.isNegative() ? 0 : timeout.toNanos();
    return new CompilerLimits(
        maxNesting, maxSourceLength, maxErrors, maxConstantChars, maxWork, timeoutNanos);
  }
}
