package org.cblang.internal.runtime;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;
import org.jspecify.annotations.Nullable;

/** Runs a compiled program as a process of its own. */
public final class Launcher {
  private static final int FAULT = 3;
  private static final int LIMIT_EXCEEDED = 4;
  private static final int SHOWN_FRAMES = 20;

  private Launcher() {}

  /** Runs the {@code run} method of a generated launcher class, and exits with its status. */
  public static void launch(Class<?> generated, String[] arguments)
      throws ReflectiveOperationException {
    Faults.prepare();
    int status;
    try {
      status = run(generated, arguments) instanceof Integer result ? result : 0;
    } catch (CbFault fault) {
      status = report(fault, fault.scriptStack(), FAULT);
    } catch (LimitExceededException stop) {
      status = report(stop, stop.scriptStack(), LIMIT_EXCEEDED);
    }
    System.exit(status);
  }

  private static @Nullable Object run(Class<?> generated, String[] arguments)
      throws ReflectiveOperationException {
    // System.out would swallow errors, and so never notice a closed pipe.
    Writer out =
        new BufferedWriter(
            new OutputStreamWriter(
                new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8));
    Session session =
        Session.open(
            null, out, new OutputStreamWriter(System.err, StandardCharsets.UTF_8), new HashMap<>());
    try {
      return generated.getMethod("run", String[].class).invoke(null, (Object) arguments);
    } catch (InvocationTargetException e) {
      throw Faults.escape(Objects.requireNonNull(e.getCause()));
    } finally {
      session.close();
    }
  }

  private static int report(RuntimeException failure, List<StackTraceElement> stack, int status) {
    describe(failure, stack).forEach(System.err::println);
    return status;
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
