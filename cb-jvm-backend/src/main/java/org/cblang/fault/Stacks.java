package org.cblang.fault;

import java.util.List;

/** Words for a script's stack. */
final class Stacks {
  private Stacks() {}

  static String place(List<StackTraceElement> stack) {
    return stack.isEmpty()
        ? ""
        : " (at " + stack.get(0).getFileName() + ":" + stack.get(0).getLineNumber() + ")";
  }
}
