package org.cblang.internal.bound;

import java.util.List;
import org.cblang.source.Span;

/**
 * Matches if all, or any, of some patterns do, tried in order. An {@code and} of none is {@code _}.
 */
public record BoundLogicalPattern(Span span, boolean isAnd, List<BoundPattern> patterns)
    implements BoundPattern {
  @Override
  public Kind kind() {
    return Kind.LOGICAL;
  }
}
