package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * Labels and the statements after them.
 *
 * @param span its place in the source
 * @param labels at least one
 * @param statements the statements
 */
public record SwitchSection(Span span, List<SwitchLabel> labels, List<Statement> statements)
    implements Node {
  /** Copies the collections. */
  public SwitchSection {
    labels = List.copyOf(labels);
    statements = List.copyOf(statements);
  }

  /** Returns a copy with {@code labels} replaced. */
  public SwitchSection withLabels(List<SwitchLabel> labels) {
    return new SwitchSection(span, labels, statements);
  }

  /** Returns a copy with {@code statements} replaced. */
  public SwitchSection withStatements(List<Statement> statements) {
    return new SwitchSection(span, labels, statements);
  }
}
