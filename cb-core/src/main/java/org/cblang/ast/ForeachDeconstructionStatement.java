package org.cblang.ast;

import org.cblang.source.Span;

/**
 * A {@code foreach} loop that deconstructs each element: {@code foreach (var (k, v) in pairs)}.
 *
 * @param span its place in the source
 * @param target a {@link DeclarationExpression}, or a {@link TupleExpression} of them
 * @param collection what it goes through
 * @param body the body
 */
public record ForeachDeconstructionStatement(
    Span span, Expression target, Expression collection, Statement body) implements Statement {
  @Override
  public Kind kind() {
    return Kind.FOREACH_DECONSTRUCTION;
  }

  /** Returns a copy with {@code target} replaced. */
  public ForeachDeconstructionStatement withTarget(Expression target) {
    return new ForeachDeconstructionStatement(span, target, collection, body);
  }

  /** Returns a copy with {@code collection} replaced. */
  public ForeachDeconstructionStatement withCollection(Expression collection) {
    return new ForeachDeconstructionStatement(span, target, collection, body);
  }

  /** Returns a copy with {@code body} replaced. */
  public ForeachDeconstructionStatement withBody(Statement body) {
    return new ForeachDeconstructionStatement(span, target, collection, body);
  }
}
