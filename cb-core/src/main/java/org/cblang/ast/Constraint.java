package org.cblang.ast;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * One constraint on a type parameter.
 *
 * @param span its place in the source
 * @param form which it is
 * @param type the type, if the form is {@code TYPE}
 */
public record Constraint(Span span, Form form, @Nullable TypeName type) implements Node {
  /** Returns a copy with {@code form} replaced. */
  public Constraint withForm(Form form) {
    return new Constraint(span, form, type);
  }

  /** Returns a copy with {@code type} replaced. */
  public Constraint withType(@Nullable TypeName type) {
    return new Constraint(span, form, type);
  }

  /** What a constraint asks for. Later releases may add more. */
  public enum Form {
    /** A class, interface or type parameter to derive from. */
    TYPE,
    /** {@code class} or {@code class?}. */
    CLASS,
    /** {@code struct}. */
    STRUCT,
    /** {@code unmanaged}. */
    UNMANAGED,
    /** {@code notnull}. */
    NOT_NULL,
    /** {@code default}. */
    DEFAULT,
    /** {@code new()}. */
    NEW
  }
}
