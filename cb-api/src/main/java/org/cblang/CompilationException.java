package org.cblang;

import java.util.List;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.diagnostic.DiagnosticRenderer;
import org.jspecify.annotations.Nullable;

/**
 * Thrown when a result is asked of a program that has errors. The message shows every diagnostic
 * with its source line, and is fit to show to the script's author. Thread-safe.
 */
public final class CompilationException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable List<Diagnostic> diagnostics;

  /** Makes an exception that shows the given diagnostics. */
  public CompilationException(List<Diagnostic> diagnostics) {
    super(DiagnosticRenderer.plain().render(diagnostics).stripTrailing());
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Returns the errors and warnings. Serialization keeps only the message, and leaves none. */
  public List<Diagnostic> diagnostics() {
    return diagnostics == null ? List.of() : diagnostics;
  }
}
