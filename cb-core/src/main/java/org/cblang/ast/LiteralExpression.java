package org.cblang.ast;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A literal. The least int and long are literals with their minus sign.
 *
 * @param span its place in the source
 * @param value a Boolean, Character, Integer, Long, Float, Double or String, or null
 */
public record LiteralExpression(Span span, @Nullable Object value) implements Expression {
  /** Checks that the value is of one of those classes. */
  public LiteralExpression {
    if (!(value == null
        || value instanceof Integer
        || value instanceof String
        || value instanceof Boolean
        || value instanceof Character
        || value instanceof Long
        || value instanceof Float
        || value instanceof Double)) {
      throw new IllegalArgumentException("no literal holds a " + value.getClass().getName());
    }
  }

  @Override
  public Kind kind() {
    return Kind.LITERAL;
  }
}
