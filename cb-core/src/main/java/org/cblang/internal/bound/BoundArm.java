package org.cblang.internal.bound;

import org.cblang.source.Span;

/** An arm of a {@link BoundSwitchExpression}. */
public record BoundArm(Span span, BoundCase label, BoundExpression value) implements BoundNode {}
