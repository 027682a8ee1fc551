package org.cblang.internal.bound;

/** What integer arithmetic does with a result that does not fit. */
public enum Overflow {
  /** It wraps, but for the least value divided by -1. */
  UNCHECKED,
  CHECKED,
  /** It always wraps. */
  WRAPPING
}
