package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * <code>target with { Member = value }</code>.
 *
 * @param span its place in the source
 * @param target what is copied
 * @param entries each with a member and one value
 */
public record WithExpression(Span span, Expression target, List<InitializerEntry> entries)
    implements Expression {
  /** Copies the collections. */
  public WithExpression {
    entries = List.copyOf(entries);
  }

  @Override
  public Kind kind() {
    return Kind.WITH;
  }

  /** Returns a copy with {@code target} replaced. */
  public WithExpression withTarget(Expression target) {
    return new WithExpression(span, target, entries);
  }

  /** Returns a copy with {@code entries} replaced. */
  public WithExpression withEntries(List<InitializerEntry> entries) {
    return new WithExpression(span, target, entries);
  }
}
