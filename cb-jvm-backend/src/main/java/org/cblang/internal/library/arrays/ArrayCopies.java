package org.cblang.internal.library.arrays;

import java.lang.reflect.Array;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.exception.CbArrayTypeMismatchException;
import org.cblang.internal.exception.CbInvalidCastException;
import org.cblang.internal.exception.CbRankException;
import org.cblang.internal.library.collections.CbReadOnlyCollection;
import org.cblang.internal.library.collections.ListSearch;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.types.MutableStruct;
import org.cblang.internal.runtime.types.RectangularArray;
import org.cblang.internal.runtime.types.RuntimeArrays;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The static members of {@code Array} that make, copy and fill arrays. */
public final class ArrayCopies {
  private static final int MAX_RANK = 32;

  /** Each is held by its own class, so none keeps a program's loader alive. */
  private static final ClassValue<Object> EMPTY =
      new ClassValue<>() {
        @Override
        protected Object computeValue(Class<?> arrayClass) {
          return Array.newInstance(arrayClass.getComponentType(), 0);
        }
      };

  private ArrayCopies() {}

  @Signature("static int MaxLength { get; }")
  public static int maxLength() {
    return 0x7FFFFFC7;
  }

  @Signature("static T[] Empty<T>()")
  public static Object empty(RuntimeType element) {
    return EMPTY.get(element.array().erasure());
  }

  @Signature("static Array CreateInstance(Type elementType, int length)")
  public static Object create(Budget budget, RuntimeType elementType, int length) {
    return RuntimeArrays.create(
        budget, Require.notNull(elementType, "elementType"), Require.notNegative(length, "length"));
  }

  @Signature("static Array CreateInstance(Type elementType, params int[] lengths)")
  public static Object create(Budget budget, RuntimeType elementType, int[] lengths) {
    if (Require.notNull(lengths, "lengths").length == 0 || lengths.length > MAX_RANK) {
      throw new CbArgumentException("An array has from 1 to 32 dimensions.");
    }
    for (int length : lengths) {
      Require.notNegative(length, "lengths");
    }
    Costs.collection(budget);
    return lengths.length == 1
        ? create(budget, elementType, lengths[0])
        : RectangularArray.create(
            budget, Require.notNull(elementType, "elementType"), lengths.clone());
  }

  @Signature("static Array CreateInstance(Type elementType, int[] lengths, int[] lowerBounds)")
  public static Object create(
      Budget budget, RuntimeType elementType, int[] lengths, int[] lowerBounds) {
    if (Require.notNull(lowerBounds, "lowerBounds").length
        != Require.notNull(lengths, "lengths").length) {
      throw new CbArgumentException("Number of lengths and lowerBounds must match.");
    }
    Object array = create(budget, elementType, lengths);
    boolean startsAtZero = true;
    for (int dimension = 0; dimension < lengths.length; dimension++) {
      if ((long) lowerBounds[dimension] + lengths[dimension] - 1 > Integer.MAX_VALUE) {
        throw new CbArgumentOutOfRangeException("lowerBounds");
      }
      startsAtZero &= lowerBounds[dimension] == 0;
    }
    return startsAtZero
        ? array
        : RectangularArray.wrap(elementType, lengths.clone(), RectangularArray.elementsOf(array))
            .withLowerBounds(lowerBounds.clone());
  }

  @Signature("static void Resize<T>(ref T[] array, int newSize)")
  public static void resize(Budget budget, RuntimeType element, Ref<Object> array, int newSize) {
    Require.notNegative(newSize, "newSize");
    Object old = array.get();
    if (old == null || RuntimeArrays.length(old) != newSize) {
      Object resized = RuntimeArrays.create(budget, element, newSize);
      if (old != null) {
        System.arraycopy(old, 0, resized, 0, Math.min(RuntimeArrays.length(old), newSize));
      }
      array.set(resized);
    }
  }

  @Signature(
      "static TOutput[] ConvertAll<TInput, TOutput>(TInput[] array, Converter<TInput, TOutput> converter)")
  public static Object convertAll(
      Budget budget, RuntimeType input, RuntimeType output, Object array, Delegate1 converter) {
    int length = RuntimeArrays.length(Require.notNull(array, "array"));
    Require.notNull(converter, "converter");
    Object converted = RuntimeArrays.create(budget, output, length);
    for (int i = 0; i < length; i++) {
      budget.step();
      Items.store(converted, i, converter.invoke(budget, RuntimeArrays.get(array, i)));
    }
    return converted;
  }

  @Signature("static ReadOnlyCollection<T> AsReadOnly<T>(T[] array)")
  public static CbReadOnlyCollection<?> asReadOnly(
      Budget budget, RuntimeType element, Object array) {
    return CbReadOnlyCollection.over(budget, element, ArraySearches.list(array));
  }

  @Signature("static void Fill<T>(T[] array, T value)")
  public static void fill(Budget budget, Object array, @Nullable Object value) {
    fill(budget, array, value, 0, RuntimeArrays.length(Require.notNull(array, "array")));
  }

  @Signature("static void Fill<T>(T[] array, T value, int startIndex, int count)")
  public static void fill(
      Budget budget, Object array, @Nullable Object value, int startIndex, int count) {
    ListSearch.requireForward(
        startIndex, count, RuntimeArrays.length(Require.notNull(array, "array")));
    ArrayElements.fill(budget, array, startIndex, count, value);
  }

  @Signature("static void Clear(Array array)")
  public static void clear(Budget budget, Object array) {
    ArrayElements.clear(budget, array, 0, ArrayMethods.length(Require.notNull(array, "array")));
  }

  @Signature("static void Clear(Array array, int index, int length)")
  public static void clear(Budget budget, Object array, int index, int length) {
    ArrayElements.clear(budget, array, index - firstIndex(array, "array"), length);
  }

  @Signature("static void Copy(Array sourceArray, Array destinationArray, long length)")
  public static void copy(Budget budget, Object sourceArray, Object destinationArray, long length) {
    copy(
        budget,
        sourceArray,
        firstIndex(sourceArray, "sourceArray"),
        destinationArray,
        firstIndex(destinationArray, "destinationArray"),
        length);
  }

  @Signature(
      "static void Copy(Array sourceArray, long sourceIndex, Array destinationArray, long destinationIndex, long length)")
  public static void copy(
      Budget budget,
      Object sourceArray,
      long sourceIndex,
      Object destinationArray,
      long destinationIndex,
      long length) {
    Object from = RectangularArray.elementsOf(Require.notNull(sourceArray, "sourceArray"));
    Object to = RectangularArray.elementsOf(Require.notNull(destinationArray, "destinationArray"));
    if (ArrayMethods.rank(sourceArray) != ArrayMethods.rank(destinationArray)) {
      throw new CbRankException("The arrays must have the same number of dimensions.");
    }
    int count = index(length, "length");
    int start = index(sourceIndex - firstIndex(sourceArray, "sourceArray"), "sourceIndex");
    int target =
        index(
            destinationIndex - firstIndex(destinationArray, "destinationArray"),
            "destinationIndex");
    Require.range(start, count, RuntimeArrays.length(from));
    Require.range(target, count, RuntimeArrays.length(to));
    // A struct's objects are boxed on their way into an array of references.
    boolean boxes = from instanceof MutableStruct[] && from.getClass() != to.getClass();
    if (to.getClass().isInstance(from) && !boxes) {
      Costs.scan(budget, count);
      System.arraycopy(from, start, to, target, count);
      return;
    }
    RuntimeType element = ArrayElements.type(destinationArray);
    requireCompatible(ArrayElements.type(sourceArray), element);
    Costs.slots(budget, to instanceof Object[] ? count : 0);
    for (int i = 0; i < count; i++) {
      budget.step();
      Object value = RuntimeArrays.get(from, start + i);
      if (value == null && !element.allowsNull()) {
        throw new CbInvalidCastException("Null cannot be stored in an array of this type.");
      }
      RuntimeArrays.set(to, target + i, ArrayElements.convert(value, element));
    }
  }

  /** Copies only if no element can fail to fit, so that a failure changes nothing. */
  @Signature(
      "static void ConstrainedCopy(Array sourceArray, int sourceIndex, Array destinationArray, int destinationIndex, int length)")
  public static void constrainedCopy(
      Budget budget,
      Object sourceArray,
      int sourceIndex,
      Object destinationArray,
      int destinationIndex,
      int length) {
    RuntimeType from = ArrayElements.type(Require.notNull(sourceArray, "sourceArray"));
    RuntimeType to = ArrayElements.type(Require.notNull(destinationArray, "destinationArray"));
    if (!to.array().isAssignableFrom(from.array())) {
      throw new CbArrayTypeMismatchException(
          "The source's elements must fit the destination without a cast, boxing or widening.");
    }
    copy(budget, sourceArray, sourceIndex, destinationArray, destinationIndex, length);
  }

  private static int firstIndex(Object array, String name) {
    return ArrayMethods.lowerBound(Require.notNull(array, name), 0);
  }

  private static int index(long value, String name) {
    return Require.notNegative(value == (int) value ? (int) value : -1, name);
  }

  private static void requireCompatible(RuntimeType from, RuntimeType to) {
    boolean mayImplement =
        (from.javaClass().isInterface() && !to.isValueType())
            || (to.javaClass().isInterface() && !from.isValueType());
    if (!mayImplement
        && !to.isAssignableFrom(from)
        && !from.isAssignableFrom(to)
        && !ArrayElements.widens(from, to)) {
      throw new CbArrayTypeMismatchException(
          "Source array type cannot be assigned to destination array type.");
    }
  }
}
