package org.cblang.ast;

import org.cblang.source.Span;

/**
 * An expression as a pattern. A name, dotted or not, may prove to be a type.
 *
 * @param span its place in the source
 * @param value the constant
 */
public record ConstantPattern(Span span, Expression value) implements Pattern {
  @Override
  public Kind kind() {
    return Kind.CONSTANT;
  }

  /** Returns a copy with {@code value} replaced. */
  public ConstantPattern withValue(Expression value) {
    return new ConstantPattern(span, value);
  }
}
