package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A {@code case} label, or what stands before the arrow in a switch expression.
 *
 * @param isReachable false if no value gets here, as when the input is another constant
 */
public record BoundCase(
    Span span, BoundPattern pattern, @Nullable BoundExpression guard, boolean isReachable)
    implements BoundNode {}
