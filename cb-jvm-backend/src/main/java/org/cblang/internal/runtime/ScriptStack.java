package org.cblang.internal.runtime;

import java.util.ArrayList;
import java.util.List;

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

  public static List<StackTraceElement> of(StackTraceElement[] stack) {
    List<StackTraceElement> frames = new ArrayList<>();
    int helperLine = -1;
    for (StackTraceElement frame : stack) {
      // Bridges and entry methods have no lines.
      if (!frame.getClassName().startsWith(ScriptObject.PACKAGE) || frame.getLineNumber() < 0) {
        continue;
      }
      int line = helperLine >= 0 ? helperLine : frame.getLineNumber();
      String method = scriptName(frame.getMethodName());
      helperLine = method.isEmpty() ? line : -1;
      if (!method.isEmpty()) {
        String owner = ScriptObject.scriptName(frame.getClassName());
        frames.add(
            new StackTraceElement(
                owner, method.equals("<init>") ? ".ctor" : method, frame.getFileName(), line));
      }
    }
    return frames;
  }
}
