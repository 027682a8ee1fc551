package org.cblang.internal.runtime.faults;

import org.cblang.internal.exception.CbException;
import org.cblang.internal.exception.HostException;
import org.jspecify.annotations.Nullable;

/**
 * A script's exception as the cause of a fault: a copy, cut to size, that runs no script code when
 * it is printed. The original rides along for a script further out that catches it.
 */
final class FaultCause extends RuntimeException {
  private static final long serialVersionUID = 1;

  private static final int MAX_CAUSES = 8;
  private static final int MAX_MESSAGE_CHARS = 10_000;
  private static final int MAX_NAME_CHARS = 500;

  private final String typeName;
  private final transient @Nullable CbException original;

  /** {@code message} is that of the outermost exception, which has been read within a budget. */
  FaultCause(CbException original, String message, RunningPrograms programs) {
    this(original, message, programs, MAX_CAUSES);
  }

  private FaultCause(
      CbException original, @Nullable String message, RunningPrograms programs, int causes) {
    super(message == null ? null : cutMessage(message), causeOf(original, programs, causes));
    this.typeName = cutName(original.typeName());
    this.original = original;
    setStackTrace(stackOf(original, programs));
  }

  private static @Nullable Throwable causeOf(
      CbException outer, RunningPrograms programs, int causes) {
    CbException inner = outer.get_InnerException();
    if (inner == null || causes == 0) {
      return null;
    }
    return inner instanceof HostException host
        ? host.original()
        : new FaultCause(inner, inner.givenMessage(), programs, causes - 1);
  }

  /** Returns null in a copy that was deserialized. */
  @Nullable CbException original() {
    return original;
  }

  static String cutMessage(String message) {
    return CbException.cut(message, MAX_MESSAGE_CHARS);
  }

  static String cutName(String name) {
    return CbException.cut(name, MAX_NAME_CHARS);
  }

  /** The JVM keeps at most 1,024 frames, but a script chooses how long the names in them are. */
  static StackTraceElement[] stackOf(Throwable thrown, RunningPrograms programs) {
    StackTraceElement[] stack = thrown.getStackTrace();
    for (int i = 0; i < stack.length; i++) {
      StackTraceElement frame =
          ScriptStack.withoutNumber(SharedClassFrames.decode(programs.withTrueLine(stack[i])));
      stack[i] = frame;
      if (frame.getClassName().length() + frame.getMethodName().length() > MAX_NAME_CHARS) {
        stack[i] =
            new StackTraceElement(
                cutName(frame.getClassName()),
                cutName(frame.getMethodName()),
                frame.getFileName(),
                frame.getLineNumber());
      }
    }
    return stack;
  }

  @Override
  @SuppressWarnings("UnsynchronizedOverridesSynchronized") // It touches nothing.
  public Throwable fillInStackTrace() {
    return this;
  }

  @Override
  @SuppressWarnings("OverrideThrowableToString") // The script's name for it says more than ours.
  public String toString() {
    return getMessage() == null ? typeName : typeName + ": " + getMessage();
  }
}
