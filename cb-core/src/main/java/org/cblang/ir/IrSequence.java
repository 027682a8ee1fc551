package org.cblang.ir;

import java.util.List;
import org.cblang.source.Span;
import org.cblang.symbol.Type;

/**
 * Runs statements in the middle of an expression. Their locals are in scope for the result.
 *
 * @param span its place in the source
 * @param statements only {@link IrDeclare} and {@link IrEvaluate}
 * @param result the value, which may be void
 */
public record IrSequence(Span span, List<IrStatement> statements, IrExpression result)
    implements IrExpression {
  /** Copies the collections. */
  public IrSequence {
    statements = List.copyOf(statements);
  }

  @Override
  public Type type() {
    return result.type();
  }

  @Override
  public Kind kind() {
    return Kind.SEQUENCE;
  }

  /** Returns a copy with another {@link #statements}. */
  public IrSequence withStatements(List<IrStatement> statements) {
    return new IrSequence(span, statements, result);
  }

  /** Returns a copy with another {@link #result}. */
  public IrSequence withResult(IrExpression result) {
    return new IrSequence(span, statements, result);
  }
}
