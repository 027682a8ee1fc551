package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * The braces of <code>Member = { ... }</code>, which initialize what the member already holds.
 *
 * @param span its place in the source
 * @param entries what the braces hold
 */
public record InitializerExpression(Span span, List<InitializerEntry> entries)
    implements Expression {
  /** Copies the collections. */
  public InitializerExpression {
    entries = List.copyOf(entries);
  }

  @Override
  public Kind kind() {
    return Kind.INITIALIZER;
  }

  /** Returns a copy with {@code entries} replaced. */
  public InitializerExpression withEntries(List<InitializerEntry> entries) {
    return new InitializerExpression(span, entries);
  }
}
