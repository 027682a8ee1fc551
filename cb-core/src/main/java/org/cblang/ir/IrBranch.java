package org.cblang.ir;

import org.cblang.source.Span;

/**
 * A condition and what it guards, in an {@link IrIf}.
 *
 * @param span its place in the source
 * @param condition a bool
 * @param body what runs if it is the first to hold
 */
public record IrBranch(Span span, IrExpression condition, IrBlock body) implements IrNode {

  /** Returns a copy with another {@link #condition}. */
  public IrBranch withCondition(IrExpression condition) {
    return new IrBranch(span, condition, body);
  }

  /** Returns a copy with another {@link #body}. */
  public IrBranch withBody(IrBlock body) {
    return new IrBranch(span, condition, body);
  }
}
