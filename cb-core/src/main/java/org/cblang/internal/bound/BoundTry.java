package org.cblang.internal.bound;

import java.util.List;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** A {@code try}, or what a {@code using} stands for. */
public record BoundTry(
    Span span, BoundBlock body, List<BoundCatch> catches, @Nullable BoundBlock finallyBlock)
    implements BoundStatement {
  @Override
  public Kind kind() {
    return Kind.TRY;
  }
}
