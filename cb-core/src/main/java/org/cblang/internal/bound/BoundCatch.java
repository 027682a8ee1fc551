package org.cblang.internal.bound;

import java.util.List;
import org.cblang.source.Span;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * A handler.
 *
 * @param variables the exception's, and those that the filter declares
 */
public record BoundCatch(
    Span span,
    Type caught,
    List<Variable> variables,
    @Nullable Variable exception,
    @Nullable BoundExpression filter,
    BoundBlock body)
    implements BoundNode {}
