package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A {@code for} loop.
 *
 * @param span its place in the source
 * @param initializers one declaration, or expression statements
 * @param condition null if left out
 * @param updates expression statements
 * @param body the body
 */
public record ForStatement(
    Span span,
    List<Statement> initializers,
    @Nullable Expression condition,
    List<Statement> updates,
    Statement body)
    implements Statement {
  /** Copies the collections. */
  public ForStatement {
    initializers = List.copyOf(initializers);
    updates = List.copyOf(updates);
  }

  @Override
  public Kind kind() {
    return Kind.FOR;
  }

  /** Returns a copy with {@code initializers} replaced. */
  public ForStatement withInitializers(List<Statement> initializers) {
    return new ForStatement(span, initializers, condition, updates, body);
  }

  /** Returns a copy with {@code condition} replaced. */
  public ForStatement withCondition(@Nullable Expression condition) {
    return new ForStatement(span, initializers, condition, updates, body);
  }

  /** Returns a copy with {@code updates} replaced. */
  public ForStatement withUpdates(List<Statement> updates) {
    return new ForStatement(span, initializers, condition, updates, body);
  }

  /** Returns a copy with {@code body} replaced. */
  public ForStatement withBody(Statement body) {
    return new ForStatement(span, initializers, condition, updates, body);
  }
}
