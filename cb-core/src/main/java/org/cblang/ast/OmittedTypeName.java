package org.cblang.ast;

import org.cblang.source.Span;

/**
 * Where a type is left out: the argument of {@code List<>}, the class of {@code new()}, or the type
 * of a lambda's parameter.
 *
 * @param span its place in the source
 */
public record OmittedTypeName(Span span) implements TypeName {
  @Override
  public Kind kind() {
    return Kind.OMITTED;
  }
}
