package org.cblang.ast;

import org.cblang.source.Span;

/**
 * A condition and what it guards, in an {@link IfStatement}.
 *
 * @param span its place in the source
 * @param condition the condition
 * @param body what runs if it is the first to hold
 */
public record IfBranch(Span span, Expression condition, Statement body) implements Node {
  /** Returns a copy with {@code condition} replaced. */
  public IfBranch withCondition(Expression condition) {
    return new IfBranch(span, condition, body);
  }

  /** Returns a copy with {@code body} replaced. */
  public IfBranch withBody(Statement body) {
    return new IfBranch(span, condition, body);
  }
}
