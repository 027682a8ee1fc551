package org.cblang.internal.bound;

import java.util.List;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.source.Span;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * A property or an indexer's element, to read or assign.
 *
 * @param exact whether the accessors run without dispatch, as after {@code base}
 */
public record BoundProperty(
    Span span,
    Type type,
    @Nullable BoundExpression receiver,
    PropertyInfo property,
    @Nullable MethodInstance getter,
    @Nullable MethodInstance setter,
    List<BoundArgument> indexes,
    boolean exact)
    implements BoundExpression {
  @Override
  public Kind kind() {
    return Kind.PROPERTY;
  }
}
