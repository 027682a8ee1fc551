package org.cblang.ast;

import org.cblang.source.Span;

/**
 * A pattern as the value of a {@link SwitchLabel}.
 *
 * @param span its place in the source
 * @param pattern any but a {@link ConstantPattern}
 */
public record PatternExpression(Span span, Pattern pattern) implements Expression {
  @Override
  public Kind kind() {
    return Kind.PATTERN;
  }

  /** Returns a copy with {@code pattern} replaced. */
  public PatternExpression withPattern(Pattern pattern) {
    return new PatternExpression(span, pattern);
  }
}
