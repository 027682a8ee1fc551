package org.cblang.internal.bound;

/**
 * A pattern of any form, reduced to tests and evaluations of temporaries, joined by {@code and},
 * {@code or} and {@code not}. So {@code string { Length: 0 } s} is "input is a string, and t1 =
 * (string) input, and t2 = t1.Length, and t2 == 0, and s = t1". All patterns over one {@link
 * BoundInput} use one temporary for one member.
 */
public interface BoundPattern extends BoundNode {
  Kind kind();

  /** One constant for each record. */
  enum Kind {
    NULL,
    TYPE,
    COMPARISON,
    EVALUATION,
    NOT,
    LOGICAL
  }
}
