package org.cblang.internal.library.support;

import java.util.ConcurrentModificationException;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbArgumentNullException;
import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.jspecify.annotations.Nullable;

/** Argument checks that fail as .NET's do. */
public final class Require {
  private Require() {}

  public static <T> T notNull(@Nullable T argument, String name) {
    if (argument == null) {
      throw new CbArgumentNullException(name);
    }
    return argument;
  }

  public static int notNegative(int argument, String name) {
    if (argument < 0) {
      throw new CbArgumentOutOfRangeException(name, "Non-negative number required.");
    }
    return argument;
  }

  /** Requires the index of an existing element. */
  public static int index(int index, int size, String name) {
    return position(index, size - 1, name);
  }

  /** Requires a place between elements, or at either end. */
  public static int position(int index, int size, String name) {
    if (index < 0 || index > size) {
      throw new CbArgumentOutOfRangeException(
          name,
          "Index was out of range. Must be non-negative and less than the size of the collection.");
    }
    return index;
  }

  /** Requires a part of a text. */
  public static void span(int start, int length, int size) {
    if (start < 0 || start > size) {
      throw new CbArgumentOutOfRangeException(
          "startIndex",
          start < 0
              ? "StartIndex cannot be less than zero."
              : "startIndex cannot be larger than length of string.");
    }
    if (length < 0 || length > size - start) {
      throw new CbArgumentOutOfRangeException(
          "length",
          length < 0
              ? "Length cannot be less than zero."
              : "Index and length must refer to a location within the string.");
    }
  }

  /** Requires a part of a collection, for which .NET throws another exception than for a text. */
  public static void range(int index, int count, int size) {
    if (notNegative(count, "count") > size - notNegative(index, "index")) {
      throw new CbArgumentException(
          "Offset and length were out of bounds for the array or count is greater than the number of elements from index to the end of the source collection.");
    }
  }

  /** Throws Java's exception, which a script catches as {@code InvalidOperationException}. */
  public static void unchanged(int version, int expected) {
    if (version != expected) {
      throw new ConcurrentModificationException(
          "Collection was modified; enumeration operation may not execute.");
    }
  }
}
