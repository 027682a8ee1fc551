package org.cblang.internal.runtime.types;

import org.cblang.internal.exception.CbException;
import org.cblang.internal.exception.CbIndexOutOfRangeException;
import org.cblang.internal.exception.CbOutOfMemoryException;
import org.cblang.internal.exception.CbOverflowException;
import org.cblang.internal.exception.Details;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A {@code T[,]}: its elements in one array, the last index fastest. It has one dimension only if
 * its first index is not 0.
 */
public final class RectangularArray implements Reified {
  private final RuntimeType type;
  private final int[] lengths;
  private final Object elements;

  /** The first index of each dimension; null if all are 0. */
  private final int @Nullable [] lowerBounds;

  /** Indexes below these need no more thought. With lower bounds, that is none. */
  private final int[] plainLengths;

  private RectangularArray(
      RuntimeType type, int[] lengths, int @Nullable [] lowerBounds, Object elements) {
    this.type = type;
    this.lengths = lengths;
    this.lowerBounds = lowerBounds;
    plainLengths = lowerBounds == null ? lengths : new int[lengths.length];
    this.elements = elements;
  }

  public static RectangularArray create(Budget budget, RuntimeType element, int[] lengths) {
    long count = 1;
    for (int length : lengths) {
      if (length < 0) {
        throw new CbOverflowException();
      }
      count = Math.min(count * length, Integer.MAX_VALUE + 1L);
    }
    if (count > Integer.MAX_VALUE) {
      budget.allocate(count);
      throw new CbOutOfMemoryException();
    }
    return wrap(element, lengths, RuntimeArrays.create(budget, element, (int) count));
  }

  /** Gives a shape to elements that nobody else has, as those of an initializer. */
  public static RectangularArray wrap(RuntimeType element, int[] lengths, Object elements) {
    return new RectangularArray(element.arrayOfRank(lengths.length), lengths, null, elements);
  }

  /** Gives other first indexes to an array that nobody else has. */
  public RectangularArray withLowerBounds(int[] lowerBounds) {
    return new RectangularArray(type, lengths, lowerBounds, elements);
  }

  public RectangularArray copy(Budget budget) {
    return new RectangularArray(
        type,
        lengths,
        lowerBounds,
        RuntimeArrays.copyOfRange(budget, elements, 0, RuntimeArrays.length(elements)));
  }

  /** Returns the {@code T[]} that holds the elements. */
  public Object elements() {
    return elements;
  }

  /** Does the same for an array of any rank. */
  public static Object elementsOf(Object array) {
    return array instanceof RectangularArray rectangular ? rectangular.elements : array;
  }

  public int rank() {
    return lengths.length;
  }

  public int length(int dimension) {
    return lengths[dimension];
  }

  public int lowerBound(int dimension) {
    return lowerBounds == null ? 0 : lowerBounds[dimension];
  }

  /** Returns where an element is among {@link #elements}. */
  public int offset2(int row, int column) {
    return checked(row, 0) * lengths[1] + checked(column, 1);
  }

  /** Takes one more dimension into an offset, so that any rank is indexed without an array. */
  public int extendOffset(int offset, int dimension, int index) {
    return offset * lengths[dimension] + checked(index, dimension);
  }

  private int checked(int index, int dimension) {
    if (index >= 0 && index < plainLengths[dimension]) {
      return index;
    }
    long distance = (long) index - lowerBound(dimension);
    if (distance < 0 || distance >= lengths[dimension]) {
      throw outside(index, dimension);
    }
    return (int) distance;
  }

  private CbException outside(int index, int dimension) {
    return Details.add(
        new CbIndexOutOfRangeException(),
        Details.indexOfItem(index, "dimension " + dimension + " of the array", lengths[dimension]));
  }

  @Override
  public RuntimeType runtimeType() {
    return type;
  }

  @Override
  public String toString() {
    return type.toString();
  }
}
