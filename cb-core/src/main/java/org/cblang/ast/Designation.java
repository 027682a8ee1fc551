package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * What a pattern or a declaration expression declares: one name, or designations in parentheses.
 *
 * @param span its place in the source
 * @param name the variable, or {@code _} for a discard; null for parentheses
 * @param elements what the parentheses hold
 */
public record Designation(Span span, @Nullable Identifier name, List<Designation> elements)
    implements Node {
  /** Copies the collections. */
  public Designation {
    elements = List.copyOf(elements);
  }

  /** Returns a copy with {@code name} replaced. */
  public Designation withName(@Nullable Identifier name) {
    return new Designation(span, name, elements);
  }

  /** Returns a copy with {@code elements} replaced. */
  public Designation withElements(List<Designation> elements) {
    return new Designation(span, name, elements);
  }
}
