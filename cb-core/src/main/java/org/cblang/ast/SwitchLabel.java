package org.cblang.ast;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code case value:} or {@code default:}.
 *
 * @param span its place in the source
 * @param value null for {@code default}
 */
public record SwitchLabel(Span span, @Nullable Expression value) implements Node {}
