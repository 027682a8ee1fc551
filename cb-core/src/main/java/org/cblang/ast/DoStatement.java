package org.cblang.ast;

import org.cblang.source.Span;

/**
 * A {@code do} loop.
 *
 * @param span its place in the source
 * @param body the body
 * @param condition tested after each pass
 */
public record DoStatement(Span span, Statement body, Expression condition) implements Statement {
  @Override
  public Kind kind() {
    return Kind.DO;
  }

  /** Returns a copy with {@code body} replaced. */
  public DoStatement withBody(Statement body) {
    return new DoStatement(span, body, condition);
  }

  /** Returns a copy with {@code condition} replaced. */
  public DoStatement withCondition(Expression condition) {
    return new DoStatement(span, body, condition);
  }
}
