package org.cblang.ast;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * One element of a tuple type.
 *
 * @param span its place in the source
 * @param type its type
 * @param name its name, if given
 */
public record TupleElement(Span span, TypeName type, @Nullable Identifier name) implements Node {
  /** Returns a copy with {@code type} replaced. */
  public TupleElement withType(TypeName type) {
    return new TupleElement(span, type, name);
  }

  /** Returns a copy with {@code name} replaced. */
  public TupleElement withName(@Nullable Identifier name) {
    return new TupleElement(span, type, name);
  }
}
