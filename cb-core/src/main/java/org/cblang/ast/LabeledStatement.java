package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * A statement with labels before it.
 *
 * @param span its place in the source
 * @param labels at least one
 * @param statement the statement
 */
public record LabeledStatement(Span span, List<Identifier> labels, Statement statement)
    implements Statement {
  /** Copies the collections. */
  public LabeledStatement {
    labels = List.copyOf(labels);
  }

  @Override
  public Kind kind() {
    return Kind.LABELED;
  }

  /** Returns a copy with {@code labels} replaced. */
  public LabeledStatement withLabels(List<Identifier> labels) {
    return new LabeledStatement(span, labels, statement);
  }

  /** Returns a copy with {@code statement} replaced. */
  public LabeledStatement withStatement(Statement statement) {
    return new LabeledStatement(span, labels, statement);
  }
}
