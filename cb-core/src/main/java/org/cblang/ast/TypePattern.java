package org.cblang.ast;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code Type name}, or alone what can only be a type.
 *
 * @param span its place in the source
 * @param type the type
 * @param designation the one variable, if any
 */
public record TypePattern(Span span, TypeName type, @Nullable Designation designation)
    implements Pattern {
  @Override
  public Kind kind() {
    return Kind.TYPE;
  }

  /** Returns a copy with {@code type} replaced. */
  public TypePattern withType(TypeName type) {
    return new TypePattern(span, type, designation);
  }

  /** Returns a copy with {@code designation} replaced. */
  public TypePattern withDesignation(@Nullable Designation designation) {
    return new TypePattern(span, type, designation);
  }
}
