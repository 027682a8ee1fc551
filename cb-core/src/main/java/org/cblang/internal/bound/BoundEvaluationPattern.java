package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Always matches, and assigns a variable on the way.
 *
 * @param result what {@code step} assigns; the first of them if it calls {@code Deconstruct}
 * @param source the temporary that it comes from
 * @param part is equal for the same part of two values, such as a field or an {@link Element}
 */
public record BoundEvaluationPattern(
    Span span, Purpose purpose, Variable result, Variable source, Object part, BoundExpression step)
    implements BoundPattern {
  /**
   * A position in a list.
   *
   * @param length the list's, if the distance is counted back from that
   */
  public record Element(Type list, int distance, @Nullable Variable length) {}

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
