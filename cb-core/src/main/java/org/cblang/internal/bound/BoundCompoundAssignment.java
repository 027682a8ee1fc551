package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.cblang.symbol.Type;

/**
 * Evaluates the target's receiver and indexes once, reads it, and stores a value.
 *
 * @param current stands for what was read, and is evaluated in {@code value} before anything else
 */
public record BoundCompoundAssignment(
    Span span, BoundExpression target, Variable current, BoundExpression value, Form form)
    implements BoundExpression {
  /** What is stored, and which value the expression gives. */
  public enum Form {
    /** {@code x += y} and {@code ++x} give what they store. */
    GIVES_NEW,
    /** {@code x++} gives what it read. */
    GIVES_OLD,
    /**
     * {@code x ??= y} evaluates and stores the value, which ignores {@code current}, only in place
     * of null.
     */
    IF_NULL
  }

  @Override
  public Type type() {
    return target.type();
  }

  @Override
  public Kind kind() {
    return Kind.COMPOUND_ASSIGNMENT;
  }
}
