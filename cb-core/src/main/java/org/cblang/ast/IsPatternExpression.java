package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code operand is pattern}, for any pattern but a lone type or name, which makes an {@link
 * IsExpression}.
 *
 * @param span its place in the source
 * @param operand the operand
 * @param pattern the pattern
 */
public record IsPatternExpression(Span span, Expression operand, Pattern pattern)
    implements Expression {
  @Override
  public Kind kind() {
    return Kind.IS_PATTERN;
  }

  /** Returns a copy with {@code operand} replaced. */
  public IsPatternExpression withOperand(Expression operand) {
    return new IsPatternExpression(span, operand, pattern);
  }

  /** Returns a copy with {@code pattern} replaced. */
  public IsPatternExpression withPattern(Pattern pattern) {
    return new IsPatternExpression(span, operand, pattern);
  }
}
