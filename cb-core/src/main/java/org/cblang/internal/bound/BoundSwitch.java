package org.cblang.internal.bound;

import java.util.ArrayList;
import java.util.List;
import org.cblang.source.Span;

/**
 * A {@code switch} statement.
 *
 * @param variables those of all sections, patterns and guards; new each time the switch is entered
 * @param isExhaustive whether every value matches some {@code case}
 */
public record BoundSwitch(
    Span span,
    Label exit,
    BoundInput input,
    List<Variable> variables,
    List<BoundSection> sections,
    boolean isExhaustive)
    implements BoundStatement {
  /**
   * Returns the statements of all sections as one block, with each section's label before its own.
   */
  public List<BoundStatement> statements() {
    List<BoundStatement> all = new ArrayList<>();
    for (BoundSection section : sections) {
      all.add(new BoundLabel(section.span(), section.label()));
      all.addAll(section.statements());
    }
    return all;
  }

  @Override
  public Kind kind() {
    return Kind.SWITCH;
  }
}
