package org.cblang.ir;

/**
 * Identifies a loop or a labeled block to the jumps inside it. Immutable, thread-safe and compared
 * by identity.
 */
public final class IrLabel {
  /** Makes a label that is distinct from all others. */
  public IrLabel() {}
}
