package org.cblang.symbol;

/** How an interface or delegate type converts when one of its type arguments does. */
public enum Variance {
  /** Not at all. */
  NONE,
  /** The opposite way: {@code Action<object>} to {@code Action<string>}. */
  IN,
  /** The same way: {@code Func<string>} to {@code Func<object>}. */
  OUT
}
