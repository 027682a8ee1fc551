package org.cblang.fault;

import java.util.List;

/**
 * A script was stopped by a limit. No script can catch this. The program stays usable afterwards.
 * Safe to pass to other threads.
 */
public final class LimitExceededException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String limit;
  private final StackTraceElement[] scriptStack;

  /** Makes a stop. Generated code does this; a host needs to only in its own tests. */
  public LimitExceededException(String limit, String detail, List<StackTraceElement> scriptStack) {
    super(limit + " limit exceeded: " + detail + Stacks.place(scriptStack));
    this.limit = limit;
    this.scriptStack = scriptStack.toArray(new StackTraceElement[0]);
  }

  /**
   * Returns which limit it was: {@code step}, {@code time}, {@code interrupt}, {@code allocation},
   * {@code call depth} or {@code output}. Later releases may add more.
   */
  public String limit() {
    return limit;
  }

  /** Returns the script's own frames, innermost first: class, method, source name and line. */
  public List<StackTraceElement> scriptStack() {
    return List.of(scriptStack);
  }
}
