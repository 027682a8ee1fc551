package org.cblang.ast;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code catch (Type name) body}.
 *
 * @param span its place in the source
 * @param type null if it catches everything
 * @param name the variable, if any
 * @param body the handler
 */
public record CatchClause(
    Span span, @Nullable TypeName type, @Nullable Identifier name, BlockStatement body)
    implements Node {}
