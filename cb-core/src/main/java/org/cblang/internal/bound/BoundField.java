package org.cblang.internal.bound;

import org.cblang.internal.model.FieldInfo;
import org.cblang.source.Span;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * A field, to read or assign.
 *
 * @param owner the field's owner, with its type arguments
 */
public record BoundField(
    Span span, Type type, @Nullable BoundExpression receiver, Type owner, FieldInfo field)
    implements BoundExpression {
  @Override
  public Kind kind() {
    return Kind.FIELD;
  }
}
