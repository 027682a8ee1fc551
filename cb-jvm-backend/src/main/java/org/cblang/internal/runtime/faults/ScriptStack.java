package org.cblang.internal.runtime.faults;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.runtime.names.ClassNames;

/**
 * Picks a script's frames out of a Java stack. A generated method's name is the script's up to the
 * first {@code $}; one that starts with {@code $} is the compiler's own.
 */
public final class ScriptStack {
  private ScriptStack() {}

  public static String scriptName(String javaMethodName) {
    int suffix = javaMethodName.indexOf('$');
    return suffix < 0 ? javaMethodName : javaMethodName.substring(0, suffix);
  }

  /** Bridges and entry methods have no lines, and do not count. */
  static boolean isScripts(StackTraceElement frame) {
    return frame.getClassName().startsWith(ClassNames.PACKAGE) && frame.getLineNumber() >= 0;
  }

  static StackTraceElement withLine(StackTraceElement frame, int line) {
    return new StackTraceElement(
        frame.getClassName(), frame.getMethodName(), frame.getFileName(), line);
  }

  /** Returns a frame as it would be if its program had a loader to itself. */
  static StackTraceElement withoutNumber(StackTraceElement frame) {
    String name = frame.getClassName();
    return name.startsWith(ClassNames.PACKAGE) && name.indexOf(ClassNames.NUMBER_MARK) >= 0
        ? new StackTraceElement(
            ClassNames.withoutSuffix(name),
            frame.getMethodName(),
            frame.getFileName(),
            frame.getLineNumber())
        : frame;
  }

  /** Returns the frames of an exception that a running script holds. */
  public static List<StackTraceElement> of(Throwable thrown) {
    return of(FaultCause.stackOf(thrown, new RunningPrograms(null)));
  }

  static List<StackTraceElement> of(StackTraceElement[] stack) {
    List<StackTraceElement> frames = new ArrayList<>();
    int helperLine = -1;
    for (StackTraceElement frame : stack) {
      if (!isScripts(frame)) {
        continue;
      }
      int line = helperLine >= 0 ? helperLine : frame.getLineNumber();
      String method = scriptName(frame.getMethodName());
      helperLine = method.isEmpty() ? line : -1;
      if (!method.isEmpty()) {
        String owner = ClassNames.scriptName(frame.getClassName());
        frames.add(
            new StackTraceElement(
                owner, method.equals("<init>") ? ".ctor" : method, frame.getFileName(), line));
      }
    }
    return frames;
  }
}
