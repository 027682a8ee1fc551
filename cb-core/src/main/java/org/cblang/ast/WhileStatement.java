package org.cblang.ast;

import org.cblang.source.Span;

/**
 * A {@code while} loop.
 *
 * @param span its place in the source
 * @param condition tested before each pass
 * @param body the body
 */
public record WhileStatement(Span span, Expression condition, Statement body) implements Statement {
  @Override
  public Kind kind() {
    return Kind.WHILE;
  }

  /** Returns a copy with {@code condition} replaced. */
  public WhileStatement withCondition(Expression condition) {
    return new WhileStatement(span, condition, body);
  }

  /** Returns a copy with {@code body} replaced. */
  public WhileStatement withBody(Statement body) {
    return new WhileStatement(span, condition, body);
  }
}
