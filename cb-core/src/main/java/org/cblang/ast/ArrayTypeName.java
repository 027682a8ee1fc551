package org.cblang.ast;

import org.cblang.source.Span;

/**
 * An array type.
 *
 * @param span its place in the source
 * @param element the type of each element
 * @param size the length, in a dialect with sized arrays, and otherwise 0
 */
public record ArrayTypeName(Span span, TypeName element, int size) implements TypeName {
  @Override
  public Kind kind() {
    return Kind.ARRAY;
  }
}
