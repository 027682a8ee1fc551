package org.cblang.internal.script;

import java.util.List;
import javax.script.ScriptException;
import org.cblang.CompilationException;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;
import org.cblang.source.Span;

/**
 * Turns the API's exceptions into located {@link ScriptException}s, of which they are the cause.
 */
final class Failures {
  private Failures() {}

  static ScriptException ofCompiling(List<Diagnostic> diagnostics, Span place) {
    return new Located(
        new CompilationException(diagnostics), place.source().name(), place.line(), place.column());
  }

  /** Takes a fault, or a stop by a limit. */
  static ScriptException ofRunning(RuntimeException cause) {
    List<StackTraceElement> scriptStack =
        cause instanceof CbFault fault
            ? fault.scriptStack()
            : ((LimitExceededException) cause).scriptStack();
    if (scriptStack.isEmpty()) {
      return new Located(cause, "script", -1, -1);
    }
    StackTraceElement top = scriptStack.get(0);
    return new Located(cause, top.getFileName(), top.getLineNumber(), -1);
  }

  private static final class Located extends ScriptException {
    private static final long serialVersionUID = 1;

    private final String message;

    Located(RuntimeException cause, String file, int line, int column) {
      super(cause.getMessage(), file, line, column);
      message = String.valueOf(cause.getMessage());
      initCause(cause);
    }

    /** The inherited method appends the place, which our messages already show. */
    @Override
    public String getMessage() {
      return message;
    }
  }
}
