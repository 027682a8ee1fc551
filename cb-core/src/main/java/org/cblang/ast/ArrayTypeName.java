package org.cblang.ast;

import org.cblang.source.Span;

/**
 * An array type. {@code int[][,]} has rank 1, and its element is {@code int[,]}.
 *
 * @param span its place in the source
 * @param element the type of each element
 * @param size the length, in a dialect with sized arrays, and otherwise 0
 * @param rank the number of dimensions
 */
public record ArrayTypeName(Span span, TypeName element, int size, int rank) implements TypeName {
  /** Makes one of a single dimension. */
  public ArrayTypeName(Span span, TypeName element, int size) {
    this(span, element, size, 1);
  }

  @Override
  public Kind kind() {
    return Kind.ARRAY;
  }

  /** Returns a copy with {@code element} replaced. */
  public ArrayTypeName withElement(TypeName element) {
    return new ArrayTypeName(span, element, size, rank);
  }

  /** Returns a copy with {@code size} replaced. */
  public ArrayTypeName withSize(int size) {
    return new ArrayTypeName(span, element, size, rank);
  }

  /** Returns a copy with {@code rank} replaced. */
  public ArrayTypeName withRank(int rank) {
    return new ArrayTypeName(span, element, size, rank);
  }
}
