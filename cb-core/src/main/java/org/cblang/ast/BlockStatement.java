package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * Statements in braces, with a scope of their own.
 *
 * @param span its place in the source
 * @param statements the statements
 */
public record BlockStatement(Span span, List<Statement> statements) implements Statement {
  /** Copies the collections. */
  public BlockStatement {
    statements = List.copyOf(statements);
  }

  @Override
  public Kind kind() {
    return Kind.BLOCK;
  }

  /** Returns a copy with {@code statements} replaced. */
  public BlockStatement withStatements(List<Statement> statements) {
    return new BlockStatement(span, statements);
  }
}
