package org.cblang.internal.runtime.process;

import java.io.PrintWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;
import org.cblang.internal.runtime.Initializer;
import org.cblang.internal.runtime.faults.Faults;
import org.jspecify.annotations.Nullable;

/** Runs a compiled program as a process of its own. */
public final class Launcher implements Runnable {
  /**
   * Recursive course programs expect more than the JVM's default of 1 MB. A much larger stack would
   * make endless recursion slow to report, because each frame catches and throws again.
   */
  public static final long STACK_BYTES = 4L << 20;

  private static final int FAULT = 3;
  private static final int LIMIT_EXCEEDED = 4;
  private static final int SHOWN_FRAMES = 20;

  private final Method entryPoint;
  private final PrintWriter err = ProcessOutput.err();
  private final String[] arguments;

  private Launcher(Method entryPoint, String[] arguments) {
    this.entryPoint = entryPoint;
    this.arguments = ProcessArguments.recover(arguments, err);
  }

  /** Runs the {@code run} method of a generated launcher class, and exits with its status. */
  public static void launch(Class<?> generated, String[] arguments)
      throws ReflectiveOperationException, InterruptedException {
    Faults.prepare();
    Initializer.forgetJava();
    Launcher launcher = new Launcher(generated.getMethod("run", String[].class), arguments);
    Thread thread = new Thread(null, launcher, "cb", STACK_BYTES);
    thread.start();
    thread.join();
  }

  @Override
  public void run() {
    int status;
    try {
      status = callEntryPoint() instanceof Integer result ? result : 0;
    } catch (CbFault fault) {
      report(fault, fault.scriptStack(), err);
      status = FAULT;
    } catch (LimitExceededException stop) {
      report(stop, stop.scriptStack(), err);
      status = LIMIT_EXCEEDED;
    }
    System.exit(status);
  }

  private @Nullable Object callEntryPoint() {
    Session session = Session.open(null, ProcessOutput.out(), err, new HashMap<>());
    try (session) {
      return entryPoint.invoke(null, (Object) arguments);
    } catch (InvocationTargetException e) {
      throw Faults.escape(Objects.requireNonNull(e.getCause()));
    } catch (IllegalAccessException e) {
      throw new LinkageError("the launcher is damaged", e);
    }
  }

  private static void report(
      RuntimeException failure, List<StackTraceElement> stack, PrintWriter err) {
    for (String line : describe(failure, stack)) {
      err.println(line);
    }
  }

  /** Returns the lines that tell a user how a program failed, and where. */
  public static List<String> describe(RuntimeException failure, List<StackTraceElement> stack) {
    List<String> lines = new ArrayList<>(List.of("error: " + failure.getMessage()));
    for (StackTraceElement frame : stack.subList(0, Math.min(SHOWN_FRAMES, stack.size()))) {
      lines.add("  in " + frame);
    }
    if (stack.size() > SHOWN_FRAMES) {
      lines.add("  ...");
    }
    return lines;
  }
}
