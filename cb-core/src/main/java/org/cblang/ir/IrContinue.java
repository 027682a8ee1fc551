package org.cblang.ir;

import org.cblang.source.Span;

/**
 * Goes on to the update of an enclosing loop.
 *
 * @param span its place in the source
 * @param target its label
 */
public record IrContinue(Span span, IrLabel target) implements IrStatement {
  @Override
  public Kind kind() {
    return Kind.CONTINUE;
  }

  /** Returns a copy with another {@link #target}. */
  public IrContinue withTarget(IrLabel target) {
    return new IrContinue(span, target);
  }
}
