package org.cblang.internal.problem;

import org.cblang.diagnostic.Severity;

/** An entry of the catalogue of diagnostics. */
public interface Problem {
  /** Returns the stable code, such as {@code CB3001}. A code is never given a new meaning. */
  String code();

  /** Returns the message, in which {@code {0}} to {@code {9}} stand for its arguments. */
  String template();

  /** Returns a sentence or two on the cause and the cure, for the manual and {@code cb explain}. */
  String explanation();

  default Severity severity() {
    return Severity.ERROR;
  }
}
