package org.cblang.internal.library.arrays;

import java.util.Objects;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.exception.CbIndexOutOfRangeException;
import org.cblang.internal.library.sequences.UntypedEnumerator;
import org.cblang.internal.library.sequences.Views;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.MutableStruct;
import org.cblang.internal.runtime.types.RectangularArray;
import org.cblang.internal.runtime.types.RuntimeArrays;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The instance members of {@code Array}. */
public final class ArrayMethods {
  private ArrayMethods() {}

  @Signature("int Length { get; }")
  public static int length(Object array) {
    return RuntimeArrays.length(RectangularArray.elementsOf(array));
  }

  @Signature("long LongLength { get; }")
  public static long longLength(Object array) {
    return length(array);
  }

  @Signature("int Rank { get; }")
  public static int rank(Object array) {
    return Objects.requireNonNull(array) instanceof RectangularArray rectangular
        ? rectangular.rank()
        : 1;
  }

  @Signature("int GetLength(int dimension)")
  public static int length(Object array, int dimension) {
    if (dimension < 0 || dimension >= rank(array)) {
      throw new CbIndexOutOfRangeException("Array does not have that many dimensions.");
    }
    return array instanceof RectangularArray rectangular
        ? rectangular.length(dimension)
        : length(array);
  }

  @Signature("long GetLongLength(int dimension)")
  public static long longLength(Object array, int dimension) {
    return length(array, dimension);
  }

  @Signature("int GetLowerBound(int dimension)")
  public static int lowerBound(Object array, int dimension) {
    length(array, dimension);
    return array instanceof RectangularArray rectangular ? rectangular.lowerBound(dimension) : 0;
  }

  @Signature("int GetUpperBound(int dimension)")
  public static int upperBound(Object array, int dimension) {
    return lowerBound(array, dimension) + length(array, dimension) - 1;
  }

  @Signature("bool IsFixedSize { get; }")
  public static boolean isFixedSize(Object array) {
    return true;
  }

  @Signature("bool IsReadOnly { get; }")
  @Signature("bool IsSynchronized { get; }")
  public static boolean never(Object array) {
    return false;
  }

  @Signature("object SyncRoot { get; }")
  public static Object syncRoot(Object array) {
    return array;
  }

  @Signature("object GetValue(int index)")
  public static @Nullable Object getValue(Object array, int index) {
    return getValue(array, new int[] {index});
  }

  @Signature("object GetValue(int index1, int index2)")
  public static @Nullable Object getValue(Object array, int index1, int index2) {
    return getValue(array, new int[] {index1, index2});
  }

  @Signature("object GetValue(params int[] indices)")
  public static @Nullable Object getValue(Object array, int[] indices) {
    return MutableStruct.boxed(
        RuntimeArrays.get(RectangularArray.elementsOf(array), offset(array, indices)));
  }

  @Signature("void SetValue(object value, int index)")
  public static void setValue(Object array, @Nullable Object value, int index) {
    setValue(array, value, new int[] {index});
  }

  @Signature("void SetValue(object value, int index1, int index2)")
  public static void setValue(Object array, @Nullable Object value, int index1, int index2) {
    setValue(array, value, new int[] {index1, index2});
  }

  @Signature("void SetValue(object value, params int[] indices)")
  public static void setValue(Object array, @Nullable Object value, int[] indices) {
    int offset = offset(array, indices);
    RuntimeType element = ArrayElements.type(array);
    if (value != null && ArrayElements.narrows(RuntimeType.ofValue(value), element)) {
      throw new CbArgumentException("The number does not widen to the type of the elements.");
    }
    RuntimeArrays.set(
        RectangularArray.elementsOf(array), offset, ArrayElements.convert(value, element));
  }

  @Signature("object GetValue(params long[] indices)")
  public static @Nullable Object getValue(Budget budget, Object array, long[] indices) {
    return getValue(array, narrowed(budget, indices));
  }

  @Signature("void SetValue(object value, params long[] indices)")
  public static void setValue(Budget budget, Object array, @Nullable Object value, long[] indices) {
    setValue(array, value, narrowed(budget, indices));
  }

  private static int[] narrowed(Budget budget, long[] indices) {
    Costs.slots(budget, Require.notNull(indices, "indices").length);
    int[] narrow = new int[indices.length];
    for (int i = 0; i < narrow.length; i++) {
      narrow[i] = (int) indices[i];
      if (narrow[i] != indices[i]) {
        throw new CbArgumentOutOfRangeException("index");
      }
    }
    return narrow;
  }

  private static int offset(Object array, int[] indices) {
    if (Require.notNull(indices, "indices").length != rank(array)) {
      throw new CbArgumentException("Indices length does not match the array rank.");
    }
    if (!(array instanceof RectangularArray rectangular)) {
      return indices[0];
    }
    int offset = 0;
    for (int dimension = 0; dimension < indices.length; dimension++) {
      offset = rectangular.extendOffset(offset, dimension, indices[dimension]);
    }
    return offset;
  }

  @Signature("object Clone()")
  public static Object copy(Budget budget, Object array) {
    return array instanceof RectangularArray rectangular
        ? rectangular.copy(budget)
        : RuntimeArrays.copyOfRange(budget, array, 0, length(array));
  }

  @Signature("void CopyTo(Array array, long index)")
  public static void copyTo(Budget budget, Object source, Object array, long index) {
    if (array != null && rank(array) > 1) {
      throw new CbArgumentException("Only arrays of one dimension are supported here.", "array");
    }
    ArrayCopies.copy(budget, source, lowerBound(source, 0), array, index, length(source));
  }

  @Signature("IEnumerator GetEnumerator()")
  public static UntypedEnumerator enumerator(Budget budget, Object array) {
    return Views.sequence(array).GetEnumerator(budget);
  }
}
