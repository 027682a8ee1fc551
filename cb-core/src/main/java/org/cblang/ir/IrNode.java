package org.cblang.ir;

import org.cblang.source.Span;

/** A node of the IR. Immutable, thread-safe and compared by value. */
public sealed interface IrNode
    permits IrStatement, IrExpression, IrClass, IrMethod, IrBranch, IrCase, IrCatch {
  /** Returns the place in the source. */
  Span span();
}
