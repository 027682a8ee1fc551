package org.cblang.fault;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A script's run-time error, or an exception that it threw and did not catch. If a host's method
 * threw, that exception is the cause; any other cause is internal. The program stays usable
 * afterwards. Safe to pass to other threads.
 */
public final class CbFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String kind;
  private final StackTraceElement[] scriptStack;

  /** Makes a fault. Generated code does this; a host needs to only in its own tests. */
  public CbFault(
      String kind, String detail, List<StackTraceElement> scriptStack, @Nullable Throwable cause) {
    super(kind + ": " + detail + Stacks.place(scriptStack), cause);
    this.kind = kind;
    this.scriptStack = scriptStack.toArray(new StackTraceElement[0]);
  }

  /**
   * Returns the C# exception's name without its suffix, such as {@code NullReference}. It is {@code
   * Host} for what a host's method threw, and {@code StackOverflow} for endless recursion.
   */
  public String kind() {
    return kind;
  }

  /** Returns the script's own frames, innermost first: class, method, source name and line. */
  public List<StackTraceElement> scriptStack() {
    return List.of(scriptStack);
  }
}
