package org.cblang.internal.problem;

import org.cblang.diagnostic.Severity;

/** An entry of the catalogue of diagnostics. */
public interface Problem {
  /** What the catalogue says of a problem. */
  record Entry(int number, String template, String explanation) {}

  Entry entry();

  /** Returns the stable code, such as {@code CB3001}. A code is never given a new meaning. */
  default String code() {
    String digits = Integer.toString(entry().number());
    return "CB" + "0".repeat(4 - digits.length()) + digits;
  }

  /** Returns the message, in which {@code {0}} to {@code {9}} stand for its arguments. */
  default String template() {
    return entry().template();
  }

  /** Returns a sentence or two on the cause and the cure, for the manual and {@code cb explain}. */
  default String explanation() {
    return entry().explanation();
  }

  default Severity severity() {
    return Severity.ERROR;
  }
}
