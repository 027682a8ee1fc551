package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * {@code (int, string Name)}.
 *
 * @param span its place in the source
 * @param elements at least two
 */
public record TupleTypeName(Span span, List<TupleElement> elements) implements TypeName {
  /** Copies the collections. */
  public TupleTypeName {
    elements = List.copyOf(elements);
  }

  @Override
  public Kind kind() {
    return Kind.TUPLE;
  }

  /** Returns a copy with {@code elements} replaced. */
  public TupleTypeName withElements(List<TupleElement> elements) {
    return new TupleTypeName(span, elements);
  }
}
