package org.cblang.internal.bound;

import org.cblang.source.Span;

/**
 * Always matches, and assigns a variable on the way.
 *
 * @param result what {@code step} assigns; the first of them if it calls {@code Deconstruct}
 * @param source the temporary that it comes from
 */
public record BoundEvaluationPattern(
    Span span, Purpose purpose, Variable result, Variable source, BoundExpression step)
    implements BoundPattern {
  /** What the result is. */
  public enum Purpose {
    /** The source itself, as a narrower type. */
    NARROWING,
    /** A variable that the pattern declares. */
    DECLARATION,
    /** A part of the source, which is read at most once. */
    MEMBER,
    /** A member that is taken never to be negative. */
    LENGTH,
    /** Nothing: the step is a {@link BoundError}. */
    ERROR;

    public boolean readsMember() {
      return this == MEMBER || this == LENGTH;
    }
  }

  @Override
  public Kind kind() {
    return Kind.EVALUATION;
  }
}
