package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code var x} or {@code var (x, y)}.
 *
 * @param span its place in the source
 * @param designation the variables
 */
public record VarPattern(Span span, Designation designation) implements Pattern {
  @Override
  public Kind kind() {
    return Kind.VAR;
  }

  /** Returns a copy with {@code designation} replaced. */
  public VarPattern withDesignation(Designation designation) {
    return new VarPattern(span, designation);
  }
}
