package org.cblang.internal.library.support;

import java.util.ConcurrentModificationException;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbArgumentNullException;
import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.exception.CbException;
import org.cblang.internal.exception.Details;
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
      throw Details.add(
          new CbArgumentOutOfRangeException(name, "Non-negative number required."),
          "'" + name + "' is " + argument + ", and must not be negative");
    }
    return argument;
  }

  /** Requires the index of an existing element. */
  public static int index(int index, int size, String name) {
    if (index < 0 || index >= size) {
      throw outside(name, Details.indexOfItem(index, "the list", size));
    }
    return index;
  }

  /** Requires the index of an existing character. */
  public static int index(int index, CharSequence text, String name) {
    if (index < 0 || index >= text.length()) {
      throw outside(name, Details.indexInText(index, text.length()));
    }
    return index;
  }

  /** Requires a place between elements, or at either end. */
  public static int position(int index, int size, String name) {
    if (index < 0 || index > size) {
      throw outside(name, "'" + name + "' is " + index + ", and must be from 0 to " + size);
    }
    return index;
  }

  private static CbException outside(String name, String detail) {
    return Details.add(
        new CbArgumentOutOfRangeException(
            name,
            "Index was out of range. Must be non-negative and less than the size of the collection."),
        detail);
  }

  /** Requires a part of a text. */
  public static void span(int start, int length, int size) {
    if (start < 0 || length < 0 || length > size - start) {
      throw outsideText(start, length, size);
    }
  }

  private static CbException outsideText(int start, int length, int size) {
    String has = ", and the text has " + Details.count(size, "character");
    if (start < 0 || start > size) {
      return Details.add(
          new CbArgumentOutOfRangeException(
              "startIndex",
              start < 0
                  ? "StartIndex cannot be less than zero."
                  : "startIndex cannot be larger than length of string."),
          "The start is " + start + has);
    }
    return Details.add(
        new CbArgumentOutOfRangeException(
            "length",
            length < 0
                ? "Length cannot be less than zero."
                : "Index and length must refer to a location within the string."),
        "The start is " + start + ", the length is " + length + has);
  }

  /** Requires a part of a collection, for which .NET throws another exception than for a text. */
  public static void range(int index, int count, int size) {
    if (notNegative(count, "count") > size - notNegative(index, "index")) {
      throw Details.add(
          new CbArgumentException(
              "Offset and length were out of bounds for the array or count is greater than the number of elements from index to the end of the source collection."),
          "The index is "
              + index
              + ", the count is "
              + count
              + ", and the collection has "
              + Details.count(size, "item"));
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
