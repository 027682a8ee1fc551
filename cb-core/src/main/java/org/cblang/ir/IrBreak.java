package org.cblang.ir;

import org.cblang.source.Span;

/**
 * Leaves an enclosing loop or labeled block.
 *
 * @param span its place in the source
 * @param target its label
 */
public record IrBreak(Span span, IrLabel target) implements IrStatement {
  @Override
  public Kind kind() {
    return Kind.BREAK;
  }

  /** Returns a copy with another {@link #target}. */
  public IrBreak withTarget(IrLabel target) {
    return new IrBreak(span, target);
  }
}
