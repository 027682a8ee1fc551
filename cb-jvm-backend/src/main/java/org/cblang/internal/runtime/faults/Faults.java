package org.cblang.internal.runtime.faults;

import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.Objects;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;
import org.cblang.internal.exception.CbArrayTypeMismatchException;
import org.cblang.internal.exception.CbDivideByZeroException;
import org.cblang.internal.exception.CbException;
import org.cblang.internal.exception.CbIndexOutOfRangeException;
import org.cblang.internal.exception.CbInvalidCastException;
import org.cblang.internal.exception.CbInvalidOperationException;
import org.cblang.internal.exception.CbNullReferenceException;
import org.cblang.internal.exception.CbOverflowException;
import org.cblang.internal.exception.CbTypeInitializationException;
import org.cblang.internal.exception.Details;
import org.cblang.internal.exception.HostException;
import org.cblang.internal.runtime.names.ClassNames;
import org.jspecify.annotations.Nullable;

/** Translates what the JVM throws into what scripts catch, and into what hosts catch. */
public final class Faults {

  /** Set while a script's own {@code Message} runs, whose faults must not read theirs in turn. */
  private static final ThreadLocal<Boolean> READING_MESSAGE = new ThreadLocal<>();

  private static boolean prepared;

  private Faults() {}

  /**
   * Initializes all that reports a failure, in the JDK too, before any script runs. A class whose
   * initializer overflows the stack is broken for the life of the JVM, and the first use of these
   * would come just when the stack is full.
   */
  public static void prepare() {
    if (prepared) {
      return;
    }
    prepared = true;
    try {
      // Only a stack trace with a frame of the JDK's own initializes all that formats one.
      var unused = Objects.requireNonNull(null);
    } catch (NullPointerException withJdkFrame) {
      var unused = escape(withJdkFrame);
    }
    var unusedFault = escape(new StackOverflowError());
    var unusedStop = stop("step");
  }

  /** Is {@link #escape} for generated code. */
  public static Throwable escaping(Throwable thrown) {
    return escape(thrown);
  }

  /** Called where something thrown leaves a method that a host may have called. */
  public static RuntimeException escape(Throwable thrown) {
    return escape(thrown, null);
  }

  /** {@code program} is the loader of the script that threw, if that has returned already. */
  public static RuntimeException escape(Throwable thrown, @Nullable ClassLoader program) {
    if (thrown instanceof CbFault || thrown instanceof LimitExceededException) {
      return (RuntimeException) thrown;
    }
    RunningPrograms programs = new RunningPrograms(program);
    if (thrown instanceof StackOverflowError overflow) {
      try {
        thrown.setStackTrace(FaultCause.stackOf(thrown, programs));
      } catch (StackOverflowError again) {
        // A handler further out has more room.
        throw overflow;
      }
      return fault("StackOverflow", "the calls nest too deeply", thrown.getStackTrace(), thrown);
    }
    if (thrown instanceof OutOfMemoryError) {
      return fault(
          "OutOfMemory", "the JVM is out of memory", FaultCause.stackOf(thrown, programs), thrown);
    }
    CbException exception = translate(thrown);
    // What went wrong inside tells a host more than the wrapper that a script would catch.
    CbException culprit = exception;
    while (culprit instanceof CbTypeInitializationException
        && culprit.get_InnerException() != null) {
      culprit = culprit.get_InnerException();
    }
    StackTraceElement[] stack = FaultCause.stackOf(culprit, programs);
    if (culprit instanceof HostException host) {
      if (!Arrays.equals(stack, culprit.getStackTrace())) {
        host.original().setStackTrace(stack);
      }
      return fault("Host", host.original().toString(), stack, host.original());
    }
    if (culprit == exception) {
      String message = messageOf(exception);
      FaultText text = new FaultText(exception, programs);
      String words = text.write(message);
      return fault(
          kindOf(exception),
          words,
          text.place(stack),
          new FaultCause(exception, message, programs));
    }
    CbException root = culprit.innermost();
    String message = FaultCause.cutMessage(new FaultText(root, programs).write(messageOf(root)));
    return fault(
        kindOf(culprit),
        message + " (in TypeInitialization)",
        stack,
        new FaultCause(exception, String.valueOf(exception.givenMessage()), programs));
  }

  private static CbFault fault(
      String kind, String detail, StackTraceElement[] stack, Throwable cause) {
    CbFault fault = new CbFault(kind, FaultCause.cutMessage(detail), ScriptStack.of(stack), cause);
    if (stack.length > 0) {
      fault.setStackTrace(stack);
    }
    return fault;
  }

  private static String kindOf(CbException exception) {
    String name = exception.typeName();
    name = name.substring(name.lastIndexOf('.') + 1);
    return FaultCause.cutName(
        name.endsWith("Exception") && !name.equals("Exception")
            ? name.substring(0, name.length() - "Exception".length())
            : name);
  }

  /** Makes the stop for a limit that was passed here. */
  public static LimitExceededException stop(String limit) {
    StackTraceElement[] stack = FaultCause.stackOf(new Throwable(), new RunningPrograms(null));
    LimitExceededException stop =
        new LimitExceededException(limit, "the script was stopped", ScriptStack.of(stack));
    stop.setStackTrace(stack);
    return stop;
  }

  /** Returns the exception that stands for what was thrown, also by a script further in. */
  public static CbException exceptionFor(Throwable thrown) {
    if (thrown instanceof CbFault fault && fault.getCause() != null) {
      CbException original = fault.getCause() instanceof FaultCause copy ? copy.original() : null;
      return original != null
          ? original
          : retrace(new HostException(fault.getCause()), fault.getCause());
    }
    return translate(thrown);
  }

  /**
   * Throws on a stop, and on the JVM's running out of stack or heap, for which not even a {@code
   * finally} block runs.
   */
  public static void requireHandleable(Throwable thrown) {
    if (thrown instanceof LimitExceededException stop) {
      throw stop;
    }
    Throwable cause = thrown instanceof CbFault ? thrown.getCause() : thrown;
    if (cause instanceof StackOverflowError || cause instanceof OutOfMemoryError) {
      throw escape(thrown);
    }
  }

  /**
   * Gives an exception the stack of its {@code throw}, as C# does, rather than of its {@code new}.
   */
  public static CbException thrown(CbException exception) {
    exception.fillInStackTrace();
    Details.setOriginal(exception, null);
    return exception;
  }

  static boolean isThrowOfScript(StackTraceElement innermost) {
    return innermost.getMethodName().equals("thrown")
        && innermost.getClassName().equals(Faults.class.getName());
  }

  private static CbException translate(Throwable thrown) {
    if (thrown instanceof CbException exception) {
      return exception;
    }
    CbException fault = isScripts(thrown) ? (CbException) faultFor(thrown) : null;
    if (fault != null) {
      Details.setOriginal(fault, thrown);
    }
    return retrace(fault != null ? fault : new HostException(thrown), thrown);
  }

  /**
   * With any result type but {@code Object}, the verifier would load each of these classes at the
   * start.
   */
  private static @Nullable Object faultFor(Throwable thrown) {
    if (thrown instanceof NullPointerException) {
      return new CbNullReferenceException();
    }
    if (thrown instanceof IndexOutOfBoundsException) {
      return new CbIndexOutOfRangeException();
    }
    if (thrown instanceof ArithmeticException) {
      return new CbDivideByZeroException();
    }
    if (thrown instanceof ClassCastException) {
      return new CbInvalidCastException();
    }
    if (thrown instanceof ConcurrentModificationException) {
      return new CbInvalidOperationException(thrown.getMessage());
    }
    if (thrown instanceof NegativeArraySizeException) {
      return new CbOverflowException();
    }
    return thrown instanceof ArrayStoreException ? new CbArrayTypeMismatchException() : null;
  }

  /** Tells whether the script or the library failed, or the JDK's strings on their behalf. */
  private static boolean isScripts(Throwable thrown) {
    for (StackTraceElement frame : thrown.getStackTrace()) {
      String name = frame.getClassName();
      boolean onBehalf =
          name.startsWith("java.lang.")
              || name.startsWith("jdk.internal.")
              || name.startsWith("java.util.Objects")
              || name.startsWith("java.util.Arrays");
      if (!onBehalf) {
        return name.startsWith(ClassNames.PACKAGE) || ClassNames.isSupport(name);
      }
    }
    return true;
  }

  /**
   * The JIT drops the stack of a fault that happens often; the handler's is then the best there is.
   */
  private static CbException retrace(CbException exception, Throwable original) {
    StackTraceElement[] stack = original.getStackTrace();
    if (stack.length > 0) {
      exception.setStackTrace(stack);
    }
    return exception;
  }

  /** A script may override Message, with code that fails in turn. */
  private static String messageOf(CbException exception) {
    if (!ClassNames.isScripts(exception.getClass())) {
      return String.valueOf(exception.get_Message());
    }
    if (READING_MESSAGE.get() != null) {
      return String.valueOf(exception.givenMessage());
    }
    try {
      READING_MESSAGE.set(true);
      return String.valueOf(exception.get_Message());
    } catch (CbFault unreadable) {
      return "(its Message failed with " + unreadable.kind() + ")";
    } finally {
      READING_MESSAGE.remove();
    }
  }
}
