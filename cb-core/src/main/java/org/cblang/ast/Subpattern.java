package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * {@code A.B: pattern}, in a {@link RecursivePattern}.
 *
 * @param span its place in the source
 * @param path the names before the colon, which a positional one may leave out
 * @param pattern the pattern
 */
public record Subpattern(Span span, List<Identifier> path, Pattern pattern) implements Node {
  /** Copies the collections. */
  public Subpattern {
    path = List.copyOf(path);
  }

  /** Returns a copy with {@code path} replaced. */
  public Subpattern withPath(List<Identifier> path) {
    return new Subpattern(span, path, pattern);
  }

  /** Returns a copy with {@code pattern} replaced. */
  public Subpattern withPattern(Pattern pattern) {
    return new Subpattern(span, path, pattern);
  }
}
