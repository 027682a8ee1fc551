package org.cblang.internal.runtime;

import java.util.ArrayList;
import java.util.List;

/**
 * Picks a script's frames out of a Java stack. A generated method's name is the script's up to the
 * first {@code $}; one that starts with {@code $} is the compiler's own.
 */
public final class ScriptStack {
  private static final String IN_SOURCE = "$in$";

  /** What a JVM method's name cannot hold is spelt as a backslash and its stand-in. */
  private static final String FORBIDDEN = "./;[<>\\";

  private static final String STAND_INS = ",|?{^_-";

  private ScriptStack() {}

  /** Names a method whose class has code from many sources, since a class file names only one. */
  public static String withSourceName(String method, int number, String sourceName) {
    StringBuilder name = new StringBuilder(method).append('$').append(number).append(IN_SOURCE);
    for (int i = 0; i < sourceName.length(); i++) {
      char c = sourceName.charAt(i);
      int forbidden = FORBIDDEN.indexOf(c);
      if (forbidden < 0) {
        name.append(c);
      } else {
        name.append('\\').append(STAND_INS.charAt(forbidden));
      }
    }
    return name.toString();
  }

  /** Moves the source's name from such a method's name to its place in a frame. */
  static StackTraceElement withFileName(StackTraceElement frame) {
    String method = frame.getMethodName();
    int mark =
        frame.getClassName().startsWith(ScriptObject.PACKAGE) ? method.indexOf(IN_SOURCE) : -1;
    if (mark < 0 || method.startsWith("$")) {
      return frame;
    }
    StringBuilder source = new StringBuilder();
    for (int i = mark + IN_SOURCE.length(); i < method.length(); i++) {
      char c = method.charAt(i);
      source.append(c == '\\' ? FORBIDDEN.charAt(STAND_INS.indexOf(method.charAt(++i))) : c);
    }
    return new StackTraceElement(
        frame.getClassName(), method.substring(0, mark), source.toString(), frame.getLineNumber());
  }

  public static String scriptName(String javaMethodName) {
    int suffix = javaMethodName.indexOf('$');
    return suffix < 0 ? javaMethodName : javaMethodName.substring(0, suffix);
  }

  static List<StackTraceElement> of(StackTraceElement[] stack) {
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
