package org.cblang.symbol;

import org.jspecify.annotations.Nullable;

/**
 * A one-dimensional array. One of references fits an array of their supertype, as in Java.
 *
 * @param element the type of each element
 * @param size the length that the source promises, or 0 for any; the IR's typing ignores it
 */
public record ArrayType(Type element, int size) implements Type {
  /** Returns the type of arrays of any length. */
  public static ArrayType of(Type element) {
    return new ArrayType(element, 0);
  }

  // Written out because a record's own equals costs milliseconds on first use.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ArrayType array && size == array.size && element.equals(array.element);
  }

  @Override
  public int hashCode() {
    return element.hashCode() * 31 + size + 1;
  }

  @Override
  public String toString() {
    return size == 0 ? element + "[]" : "[" + size + "]" + element;
  }
}
