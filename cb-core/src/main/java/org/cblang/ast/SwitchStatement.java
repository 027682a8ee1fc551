package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * A {@code switch}.
 *
 * @param span its place in the source
 * @param value what chooses the section
 * @param sections the sections
 */
public record SwitchStatement(Span span, Expression value, List<SwitchSection> sections)
    implements Statement {
  /** Copies the collections. */
  public SwitchStatement {
    sections = List.copyOf(sections);
  }

  @Override
  public Kind kind() {
    return Kind.SWITCH;
  }
}
