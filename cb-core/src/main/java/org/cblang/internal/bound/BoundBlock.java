package org.cblang.internal.bound;

import java.util.List;
import org.cblang.source.Span;

/**
 * Statements with a scope. Each time it is entered, its variables are new ones.
 *
 * @param variables all of this scope, with those that expressions declare, which have no {@link
 *     BoundDeclaration}
 */
public record BoundBlock(Span span, List<Variable> variables, List<BoundStatement> statements)
    implements BoundStatement {
  public BoundBlock(Span span, List<BoundStatement> statements) {
    this(span, List.of(), statements);
  }

  @Override
  public Kind kind() {
    return Kind.BLOCK;
  }
}
