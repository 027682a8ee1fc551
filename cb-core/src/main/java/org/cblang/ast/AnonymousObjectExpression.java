package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * <code>new { Name = value, other.Member }</code>.
 *
 * @param span its place in the source
 * @param entries each with one value, and a member if it is named
 */
public record AnonymousObjectExpression(Span span, List<InitializerEntry> entries)
    implements Expression {
  /** Copies the collections. */
  public AnonymousObjectExpression {
    entries = List.copyOf(entries);
  }

  @Override
  public Kind kind() {
    return Kind.ANONYMOUS_OBJECT;
  }

  /** Returns a copy with {@code entries} replaced. */
  public AnonymousObjectExpression withEntries(List<InitializerEntry> entries) {
    return new AnonymousObjectExpression(span, entries);
  }
}
