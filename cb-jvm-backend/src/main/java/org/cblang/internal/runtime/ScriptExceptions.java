package org.cblang.internal.runtime;

import org.cblang.internal.exception.CbException;
import org.cblang.internal.exception.CbTypeInitializationException;
import org.cblang.internal.exception.HostException;
import org.cblang.internal.runtime.faults.Faults;
import org.jspecify.annotations.Nullable;

/** The exceptions that a script catches or makes, each charged for its stack trace. */
public final class ScriptExceptions {
  /** An exception that a script can keep holds its stack trace, at about this much a frame. */
  private static final long BYTES_PER_FRAME = 80;

  /** A new exception, with the frames of the host below the script. */
  public static final long NEW_EXCEPTION_BYTES = 4096;

  private static final long EXCEPTION_BYTES = 1024;

  /** Script code may run this many Java frames for each call that the budget counts. */
  private static final int FRAMES_PER_CALL = 8;

  private static final int MAX_FRAMES = 1024;

  /** The JVM's own record of a frame, before anyone asks for the stack trace. */
  private static final long BYTES_PER_UNREAD_FRAME = 16;

  private ScriptExceptions() {}

  /** Returns what a script's {@code catch} sees, or throws on what no script may handle. */
  public static CbException caught(Throwable thrown) {
    Faults.requireHandleable(thrown);
    chargeWrapper(Budget.current(), thrown);
    return Faults.exceptionFor(thrown);
  }

  /** Charges for an exception that is about to take over the stack trace of a host's. */
  public static void chargeWrapper(Budget budget, Throwable thrown) {
    if (budget != Budget.NONE) {
      budget.allocate(EXCEPTION_BYTES + BYTES_PER_FRAME * thrown.getStackTrace().length);
    }
  }

  /** Charges the stack trace that a script's {@code new} exception is about to record. */
  public static void chargeStackTrace(Budget budget, boolean countsDepth) {
    budget.hostCall();
    long frames = countsDepth ? (long) FRAMES_PER_CALL * budget.usedDepth() : MAX_FRAMES;
    budget.allocate(BYTES_PER_UNREAD_FRAME * Math.min(frames, MAX_FRAMES));
  }

  /**
   * Returns the failure of an initializer if it is for good, as in .NET. Only the host's failures
   * may pass, so after one the next use tries again, as after a stop.
   */
  public static @Nullable RuntimeException lasting(RuntimeException initializerFailure) {
    return ((CbException) initializerFailure).GetBaseException() instanceof HostException
        ? null
        : initializerFailure;
  }

  /** Wraps what a class's static initializer threw, as C# does. */
  public static RuntimeException initializerFailed(Throwable thrown, String className) {
    return new CbTypeInitializationException(className, caught(thrown));
  }
}
