package org.cblang.internal.bound;

import org.cblang.internal.model.IntrinsicClass;
import org.cblang.source.Span;
import org.cblang.symbol.Type;

/**
 * What waits for a target type. Valid code never keeps one.
 *
 * @param type its natural type, or a {@linkplain IntrinsicClass#typeless stand-in}
 */
public record BoundUnconverted(Span span, Type type, TargetTyped expression)
    implements BoundExpression {
  @Override
  public Kind kind() {
    return Kind.UNCONVERTED;
  }
}
