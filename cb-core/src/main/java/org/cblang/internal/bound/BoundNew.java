package org.cblang.internal.bound;

import java.util.List;
import org.cblang.internal.model.MethodInstance;
import org.cblang.source.Span;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Makes an object or a struct.
 *
 * @param constructor null for {@code new T()}
 */
public record BoundNew(
    Span span, Type type, @Nullable MethodInstance constructor, List<BoundArgument> arguments)
    implements BoundExpression {
  @Override
  public Kind kind() {
    return Kind.NEW;
  }
}
