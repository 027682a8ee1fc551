package org.cblang.ast;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Literal text or a hole, in an interpolated string.
 *
 * @param span its place in the source
 * @param value a string literal, or the hole's expression
 * @param alignment the width after a comma, if any
 */
public record InterpolationPart(Span span, Expression value, @Nullable Expression alignment)
    implements Node {}
