package org.cblang.diagnostic;

/** How much a diagnostic matters. Later releases may add milder ones. */
public enum Severity {
  /** The program cannot be compiled. */
  ERROR,
  /** The program compiles, but may not mean what its author thinks. */
  WARNING
}
