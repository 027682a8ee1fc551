package org.cblang.internal.runtime;

import java.util.List;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;
import org.cblang.internal.exception.CbArrayTypeMismatchException;
import org.cblang.internal.exception.CbDivideByZeroException;
import org.cblang.internal.exception.CbException;
import org.cblang.internal.exception.CbIndexOutOfRangeException;
import org.cblang.internal.exception.CbInvalidCastException;
import org.cblang.internal.exception.CbNullReferenceException;
import org.cblang.internal.exception.CbOutOfMemoryException;
import org.cblang.internal.exception.CbOverflowException;
import org.cblang.internal.exception.CbTypeInitializationException;
import org.cblang.internal.exception.HostException;
import org.jspecify.annotations.Nullable;

/** Translates what the JVM throws into what scripts catch, and into what hosts catch. */
public final class Faults {
  /** An exception that a script can keep holds its stack trace, at about this much a frame. */
  private static final long BYTES_PER_FRAME = 80;

  private static final long EXCEPTION_BYTES = 1024;

  private Faults() {}

  /**
   * Loads what reports a stack overflow. Left until one happens, each of thousands of frames would
   * try to load it, overflow again, and so take over a second.
   */
  public static void prepare() {
    var unused = escape(new StackOverflowError());
  }

  /** Called where something thrown leaves a method that a host may have called. */
  public static RuntimeException escape(Throwable thrown) {
    if (thrown instanceof CbFault || thrown instanceof LimitExceededException) {
      return (RuntimeException) thrown;
    }
    if (thrown instanceof StackOverflowError) {
      return new CbFault(
          "StackOverflow", "the calls nest too deeply", ScriptStack.of(thrown), thrown);
    }
    CbException exception = translate(thrown);
    if (exception instanceof CbTypeInitializationException
        && exception.get_InnerException() != null) {
      // What went wrong inside tells a host more than the wrapper that a script would catch.
      CbFault inner = (CbFault) escape(exception.get_InnerException());
      return inner.kind().equals("Host")
          ? inner
          : new CbFault(
              inner.kind(),
              messageOf(exception.GetBaseException()) + " (in TypeInitialization)",
              inner.scriptStack(),
              exception);
    }
    List<StackTraceElement> stack = ScriptStack.of(exception);
    if (exception instanceof HostException host) {
      return new CbFault("Host", host.original().toString(), stack, host.original());
    }
    String name = exception.typeName();
    name = name.substring(name.lastIndexOf('.') + 1);
    String kind =
        name.endsWith("Exception") && !name.equals("Exception")
            ? name.substring(0, name.length() - "Exception".length())
            : name;
    return new CbFault(kind, messageOf(exception), stack, exception);
  }

  /** Returns what a script's {@code catch} sees, or throws on what no script may handle. */
  public static CbException caught(Throwable thrown) {
    requireHandleable(thrown);
    Budget budget = Budget.current();
    if (budget != Budget.NONE) {
      budget.allocate(EXCEPTION_BYTES + BYTES_PER_FRAME * thrown.getStackTrace().length);
    }
    if (thrown instanceof CbFault fault && fault.getCause() != null) {
      return fault.getCause() instanceof CbException original
          ? original
          : retrace(new HostException(fault.getCause()), fault.getCause());
    }
    return translate(thrown);
  }

  /** Wraps what a class's static initializer threw, as C# does. */
  public static RuntimeException initializerFailed(Throwable thrown, String className) {
    return new CbTypeInitializationException(className, caught(thrown));
  }

  /** Throws on a stop or a stack overflow, for which not even a {@code finally} block runs. */
  public static void requireHandleable(Throwable thrown) {
    if (thrown instanceof LimitExceededException stop) {
      throw stop;
    }
    if (thrown instanceof StackOverflowError
        || (thrown instanceof CbFault && thrown.getCause() instanceof StackOverflowError)) {
      throw escape(thrown);
    }
  }

  /**
   * Gives an exception the stack of its {@code throw}, as C# does, rather than of its {@code new}.
   */
  public static CbException thrown(CbException exception) {
    exception.fillInStackTrace();
    return exception;
  }

  private static CbException translate(Throwable thrown) {
    if (thrown instanceof CbException exception) {
      return exception;
    }
    CbException fault = isScripts(thrown) ? faultFor(thrown) : null;
    return retrace(fault != null ? fault : new HostException(thrown), thrown);
  }

  private static @Nullable CbException faultFor(Throwable thrown) {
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
    if (thrown instanceof NegativeArraySizeException) {
      return new CbOverflowException();
    }
    if (thrown instanceof ArrayStoreException) {
      return new CbArrayTypeMismatchException();
    }
    return thrown instanceof OutOfMemoryError ? new CbOutOfMemoryException() : null;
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
        return name.startsWith(ScriptObject.PACKAGE) || isSupport(name);
      }
    }
    return true;
  }

  /** Tells whether a class is of this package or the library's, wherever they have been moved. */
  public static boolean isSupport(String className) {
    String runtime = Faults.class.getPackageName();
    return className.startsWith(runtime.substring(0, runtime.lastIndexOf('.') + 1));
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
    try {
      return String.valueOf(exception.get_Message());
    } catch (CbFault unreadable) {
      return "(its Message failed with " + unreadable.kind() + ")";
    }
  }
}
