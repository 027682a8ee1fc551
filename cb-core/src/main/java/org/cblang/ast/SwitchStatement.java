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

  /** Returns a copy with {@code value} replaced. */
  public SwitchStatement withValue(Expression value) {
    return new SwitchStatement(span, value, sections);
  }

  /** Returns a copy with {@code sections} replaced. */
  public SwitchStatement withSections(List<SwitchSection> sections) {
    return new SwitchStatement(span, value, sections);
  }
}
