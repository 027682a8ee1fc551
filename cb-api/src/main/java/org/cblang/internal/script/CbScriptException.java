package org.cblang.internal.script;

import java.util.List;
import javax.script.ScriptException;
import org.cblang.CompilationException;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;
import org.cblang.source.Span;

/** Carries one of the API's exceptions, as its cause, to a host that uses {@code javax.script}. */
final class CbScriptException extends ScriptException {
  private static final long serialVersionUID = 1;

  private final String message;

  private CbScriptException(RuntimeException cause, String file, int line, int column) {
    super(cause.getMessage(), file, line, column);
    message = String.valueOf(cause.getMessage());
    initCause(cause);
  }

  static ScriptException ofCompiling(List<Diagnostic> diagnostics, Span place) {
    return new CbScriptException(
        new CompilationException(diagnostics), place.source().name(), place.line(), place.column());
  }

  /** Takes a fault, or a stop by a limit. */
  static ScriptException ofRunning(RuntimeException cause) {
    List<StackTraceElement> stack =
        cause instanceof CbFault fault
            ? fault.scriptStack()
            : ((LimitExceededException) cause).scriptStack();
    return stack.isEmpty()
        ? new CbScriptException(cause, "script", -1, -1)
        : new CbScriptException(
            cause, stack.get(0).getFileName(), stack.get(0).getLineNumber(), -1);
  }

  /** The inherited method appends the place, which our messages already show. */
  @Override
  public String getMessage() {
    return message;
  }
}
