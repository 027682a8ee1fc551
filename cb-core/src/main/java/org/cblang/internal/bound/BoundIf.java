package org.cblang.internal.bound;

import java.util.List;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** Runs the first branch whose condition holds. */
public record BoundIf(Span span, List<BoundBranch> branches, @Nullable BoundBlock otherwise)
    implements BoundStatement {
  @Override
  public Kind kind() {
    return Kind.IF;
  }
}
