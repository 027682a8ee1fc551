package org.cblang.diagnostic;

/** Receives a phase's diagnostics, on the thread that runs the phase. {@code list::add} is one. */
@FunctionalInterface
public interface DiagnosticSink {
  /** Takes one diagnostic. */
  void report(Diagnostic diagnostic);
}
