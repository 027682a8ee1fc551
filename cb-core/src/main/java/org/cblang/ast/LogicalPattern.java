package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * A run of {@code and}, or of {@code or}. It is a list so that a long one is not a deep tree.
 *
 * @param span its place in the source
 * @param isAnd false for {@code or}
 * @param patterns at least two
 */
public record LogicalPattern(Span span, boolean isAnd, List<Pattern> patterns) implements Pattern {
  /** Copies the collections. */
  public LogicalPattern {
    patterns = List.copyOf(patterns);
  }

  @Override
  public Kind kind() {
    return Kind.LOGICAL;
  }

  /** Returns a copy with {@code isAnd} replaced. */
  public LogicalPattern withAnd(boolean isAnd) {
    return new LogicalPattern(span, isAnd, patterns);
  }

  /** Returns a copy with {@code patterns} replaced. */
  public LogicalPattern withPatterns(List<Pattern> patterns) {
    return new LogicalPattern(span, isAnd, patterns);
  }
}
