package org.cblang.ir;

import org.cblang.source.Span;

/**
 * A block that a break can leave.
 *
 * @param span its place in the source
 * @param label what the break names
 * @param body the block
 */
public record IrLabeled(Span span, IrLabel label, IrBlock body) implements IrStatement {
  @Override
  public Kind kind() {
    return Kind.LABELED;
  }

  /** Returns a copy with another {@link #label}. */
  public IrLabeled withLabel(IrLabel label) {
    return new IrLabeled(span, label, body);
  }

  /** Returns a copy with another {@link #body}. */
  public IrLabeled withBody(IrBlock body) {
    return new IrLabeled(span, label, body);
  }
}
