package org.cblang.internal.bound;

import org.cblang.source.Span;

/**
 * Goes through an array of any rank, a string, or a value that Java can iterate: anything that
 * converts to {@code IEnumerable}, or a host's map. A loop over a program's own {@code
 * GetEnumerator} is a {@link BoundLoop}.
 *
 * @param current holds the element, and is read once, at the start of the body
 */
public record BoundForeach(
    Span span,
    Label exit,
    Label next,
    BoundExpression collection,
    Variable current,
    BoundBlock body)
    implements BoundStatement {
  @Override
  public Kind kind() {
    return Kind.FOREACH;
  }
}
