package org.cblang.ir;

import org.cblang.source.Span;

/**
 * A condition and what it guards, in an {@link IrIf}.
 *
 * @param span its place in the source
 * @param condition a bool
 * @param body what runs if it is the first to hold
 */
public record IrBranch(Span span, IrExpression condition, IrBlock body) implements IrNode {}
