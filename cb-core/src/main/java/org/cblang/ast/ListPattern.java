package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code [1, .., var last] name}.
 *
 * @param span its place in the source
 * @param elements the elements' patterns
 * @param designation the one variable, if any
 */
public record ListPattern(Span span, List<Pattern> elements, @Nullable Designation designation)
    implements Pattern {
  /** Copies the collections. */
  public ListPattern {
    elements = List.copyOf(elements);
  }

  @Override
  public Kind kind() {
    return Kind.LIST;
  }

  /** Returns a copy with {@code elements} replaced. */
  public ListPattern withElements(List<Pattern> elements) {
    return new ListPattern(span, elements, designation);
  }

  /** Returns a copy with {@code designation} replaced. */
  public ListPattern withDesignation(@Nullable Designation designation) {
    return new ListPattern(span, elements, designation);
  }
}
