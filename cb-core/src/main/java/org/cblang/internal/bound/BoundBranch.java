package org.cblang.internal.bound;

import org.cblang.source.Span;

/** A condition and what it guards. */
public record BoundBranch(Span span, BoundExpression condition, BoundBlock body)
    implements BoundNode {}
