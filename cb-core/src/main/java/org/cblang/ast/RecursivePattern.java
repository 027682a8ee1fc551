package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * <code>Type (positional) { properties } name</code>, with parentheses, braces or both.
 *
 * @param span its place in the source
 * @param type the type, if given
 * @param positional what the parentheses hold, null if there are none
 * @param properties what the braces hold
 * @param designation the one variable, if any
 */
public record RecursivePattern(
    Span span,
    @Nullable TypeName type,
    @Nullable List<Subpattern> positional,
    List<Subpattern> properties,
    @Nullable Designation designation)
    implements Pattern {
  /** Copies the collections. */
  public RecursivePattern {
    positional = positional == null ? null : List.copyOf(positional);
    properties = List.copyOf(properties);
  }

  @Override
  public Kind kind() {
    return Kind.RECURSIVE;
  }

  /** Returns a copy with {@code type} replaced. */
  public RecursivePattern withType(@Nullable TypeName type) {
    return new RecursivePattern(span, type, positional, properties, designation);
  }

  /** Returns a copy with {@code positional} replaced. */
  public RecursivePattern withPositional(@Nullable List<Subpattern> positional) {
    return new RecursivePattern(span, type, positional, properties, designation);
  }

  /** Returns a copy with {@code properties} replaced. */
  public RecursivePattern withProperties(List<Subpattern> properties) {
    return new RecursivePattern(span, type, positional, properties, designation);
  }

  /** Returns a copy with {@code designation} replaced. */
  public RecursivePattern withDesignation(@Nullable Designation designation) {
    return new RecursivePattern(span, type, positional, properties, designation);
  }
}
