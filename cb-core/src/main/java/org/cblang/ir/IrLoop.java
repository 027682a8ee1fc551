package org.cblang.ir;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A loop: the condition, the body, the update, and again.
 *
 * @param span its place in the source
 * @param label what a break or continue names
 * @param condition a bool, or null to go on for ever
 * @param body the body
 * @param update runs after the body or a continue, and sees none of the body's locals
 * @param bodyFirst whether the first pass skips the condition
 */
public record IrLoop(
    Span span,
    IrLabel label,
    @Nullable IrExpression condition,
    IrBlock body,
    @Nullable IrBlock update,
    boolean bodyFirst)
    implements IrStatement {
  @Override
  public Kind kind() {
    return Kind.LOOP;
  }

  /** Returns a copy with another {@link #label}. */
  public IrLoop withLabel(IrLabel label) {
    return new IrLoop(span, label, condition, body, update, bodyFirst);
  }

  /** Returns a copy with another {@link #condition}. */
  public IrLoop withCondition(@Nullable IrExpression condition) {
    return new IrLoop(span, label, condition, body, update, bodyFirst);
  }

  /** Returns a copy with another {@link #body}. */
  public IrLoop withBody(IrBlock body) {
    return new IrLoop(span, label, condition, body, update, bodyFirst);
  }

  /** Returns a copy with another {@link #update}. */
  public IrLoop withUpdate(@Nullable IrBlock update) {
    return new IrLoop(span, label, condition, body, update, bodyFirst);
  }

  /** Returns a copy with another {@link #bodyFirst}. */
  public IrLoop withBodyFirst(boolean bodyFirst) {
    return new IrLoop(span, label, condition, body, update, bodyFirst);
  }
}
