package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** A part of a {@link BoundConcat}. */
public record BoundText(Span span, BoundExpression value, int alignment, @Nullable String format)
    implements BoundNode {}
