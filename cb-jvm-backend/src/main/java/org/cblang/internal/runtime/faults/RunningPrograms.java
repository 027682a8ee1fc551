package org.cblang.internal.runtime.faults;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.runtime.names.ClassNames;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sites of a stack's frames. A frame has only the name of its class, which many programs
 * share, so the tables are those of the programs that are running on this thread.
 */
final class RunningPrograms {
  /** Calls that take more stack than the first walk of a stack does. */
  private static final int HEADROOM = 1500;

  private static volatile boolean hasWalked;

  /** The loader of a program that the host called, if none of its frames may be left. */
  private final @Nullable ClassLoader called;

  private StackWalker.@Nullable StackFrame innermost;
  private @Nullable List<ClassLoader> loaders;

  RunningPrograms(@Nullable ClassLoader called) {
    this.called = called;
  }

  /** Returns the sites that a frame may have stopped at. */
  List<FaultSite> sitesAt(StackTraceElement frame) {
    for (ClassLoader loader : loaders()) {
      SiteTable table = SiteTable.of(frame.getClassName(), loader);
      List<FaultSite> sites = table == null ? List.of() : table.at(frame);
      // An alias can only be a site's. A plain line without one says nothing of another program's.
      if (!sites.isEmpty() || frame.getLineNumber() <= FaultSite.LAST_PLAIN_LINE) {
        return sites;
      }
    }
    return List.of();
  }

  /** Returns a frame with the line that its alias stands for; any other frame as it is. */
  StackTraceElement withTrueLine(StackTraceElement frame) {
    if (frame.getLineNumber() <= FaultSite.LAST_PLAIN_LINE || !ScriptStack.isScripts(frame)) {
      return frame;
    }
    List<FaultSite> sites = sitesAt(frame);
    return sites.isEmpty() ? frame : ScriptStack.withLine(frame, sites.get(0).line());
  }

  /**
   * Returns the last fault of a kind that left the innermost running method, and keeps {@code
   * words}, if there are any, for the next time.
   */
  @Nullable String lastFault(Throwable kind, @Nullable String words) {
    List<ClassLoader> running = loaders();
    StackWalker.StackFrame frame = innermost;
    SiteTable table = frame == null ? null : SiteTable.of(frame.getClassName(), running.get(0));
    if (frame == null || table == null) {
      return null;
    }
    String key = frame.getClassName() + " " + frame.getMethodName() + " " + kind.getClass();
    return words == null ? table.lastFaults.get(key) : table.lastFaults.put(key, words);
  }

  /** Lists the loaders of the running programs, innermost first. */
  private List<ClassLoader> loaders() {
    if (loaders == null) {
      // A class whose initializer overflows the stack is broken for the life of the JVM.
      descend(hasWalked ? 0 : HEADROOM);
      List<ClassLoader> found = new ArrayList<>();
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
          .forEach(frame -> note(frame, found));
      if (called != null) {
        found.add(0, called);
        innermost = null;
      }
      loaders = found;
      hasWalked = true;
    }
    return loaders;
  }

  private void note(StackWalker.StackFrame frame, List<ClassLoader> found) {
    Class<?> owner = frame.getDeclaringClass();
    if (ClassNames.isScripts(owner) && !found.contains(owner.getClassLoader())) {
      innermost = found.isEmpty() ? frame : innermost;
      found.add(owner.getClassLoader());
    }
  }

  private static void descend(int calls) {
    if (calls > 0) {
      descend(calls - 1);
    }
  }
}
