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
}
