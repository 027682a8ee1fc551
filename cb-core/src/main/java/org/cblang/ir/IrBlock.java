package org.cblang.ir;

import java.util.List;
import org.cblang.source.Span;

/**
 * Statements in order. Those after one that cannot complete are allowed, and never run.
 *
 * @param span its place in the source
 * @param statements the statements
 */
public record IrBlock(Span span, List<IrStatement> statements) implements IrStatement {
  /** Copies the collections. */
  public IrBlock {
    statements = List.copyOf(statements);
  }

  @Override
  public Kind kind() {
    return Kind.BLOCK;
  }

  /** Returns a copy with another {@link #statements}. */
  public IrBlock withStatements(List<IrStatement> statements) {
    return new IrBlock(span, statements);
  }
}
