package org.cblang.internal.declare.sources;

import org.cblang.ast.Expression;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.model.FieldInfo;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A field, a constant or an enum's member, with the value that is left to bind.
 *
 * @param span its name
 * @param previous the member before it, in an enum
 */
public record FieldSource(
    FieldInfo field,
    Span span,
    TypeScope scope,
    @Nullable Expression initializer,
    @Nullable FieldInfo previous) {}
