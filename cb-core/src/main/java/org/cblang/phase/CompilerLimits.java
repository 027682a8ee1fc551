package org.cblang.phase;

/** Immutable bounds on what the compiler takes on. Past one, it gives a located diagnostic. */
public final class CompilerLimits {
  private static final CompilerLimits DEFAULTS = new CompilerLimits(200, 50_000_000, 100);

  private final int maxNesting;
  private final int maxSourceLength;
  private final int maxErrors;

  private CompilerLimits(int maxNesting, int maxSourceLength, int maxErrors) {
    if (maxNesting < 1 || maxSourceLength < 1 || maxErrors < 1) {
      throw new IllegalArgumentException("a compiler limit must be at least 1");
    }
    this.maxNesting = maxNesting;
    this.maxSourceLength = maxSourceLength;
    this.maxErrors = maxErrors;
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

  /** Returns these limits with another {@link #maxNesting}. */
  public CompilerLimits withMaxNesting(int maxNesting) {
    return new CompilerLimits(maxNesting, maxSourceLength, maxErrors);
  }

  /** Returns these limits with another {@link #maxSourceLength}. */
  public CompilerLimits withMaxSourceLength(int maxSourceLength) {
    return new CompilerLimits(maxNesting, maxSourceLength, maxErrors);
  }

  /** Returns these limits with another {@link #maxErrors}. */
  public CompilerLimits withMaxErrors(int maxErrors) {
    return new CompilerLimits(maxNesting, maxSourceLength, maxErrors);
  }
}
