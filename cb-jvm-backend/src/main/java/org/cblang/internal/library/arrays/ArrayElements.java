package org.cblang.internal.library.arrays;

import org.cblang.internal.exception.CbIndexOutOfRangeException;
import org.cblang.internal.exception.CbInvalidCastException;
import org.cblang.internal.exception.CbRankException;
import org.cblang.internal.library.formats.IntegerType;
import org.cblang.internal.library.sequences.Views;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.runtime.types.RectangularArray;
import org.cblang.internal.runtime.types.RuntimeArrays;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** Reads and writes arrays whose element type is known only when running, as {@code Array} does. */
public final class ArrayElements {
  private ArrayElements() {}

  public static RuntimeType type(Object array) {
    return RuntimeType.ofValue(array).element();
  }

  /** Returns an argument that must be an array of one dimension. */
  public static Object vector(@Nullable Object array, String name) {
    if (Require.notNull(array, name) instanceof RectangularArray) {
      throw new CbRankException("Only arrays of one dimension that start at 0 are supported here.");
    }
    return Require.notNull(array, name);
  }

  /** Converts a value for an element of a type: null is the default, and a number may widen. */
  public static @Nullable Object convert(@Nullable Object value, RuntimeType element) {
    if (value == null) {
      return element.defaultValue();
    }
    if (element.isInstance(value)) {
      return Views.erased(element.castOrNull(value), element);
    }
    if (!widens(RuntimeType.ofValue(value), element)) {
      throw new CbInvalidCastException("The value cannot be stored in an array of this type.");
    }
    Number number =
        value instanceof Character c
            ? (Number) (int) c
            : value instanceof CbEnum named ? named.table().number(named.value()) : (Number) value;
    return box(number, element);
  }

  /** Tells whether one type of number converts to another without a cast. */
  public static boolean widens(RuntimeType source, RuntimeType target) {
    RuntimeType from = source.isEnum() ? source.enumTable().underlyingType() : source;
    int bits = bits(from);
    if (bits == 0 || bits(target) == 0) {
      return false;
    }
    return isSigned(from) == isSigned(target)
        ? bits <= bits(target)
        : !isSigned(from) && bits < bits(target);
  }

  /** Tells whether both are types of number, and the conversion needs a cast. */
  public static boolean narrows(RuntimeType source, RuntimeType target) {
    return bits(source) > 0 && bits(target) > 0 && !widens(source, target);
  }

  /** Ranks the reals above every integer, and gives 0 for what is no primitive number. */
  private static int bits(RuntimeType type) {
    IntegerType integer = integerOf(type);
    return integer != null
        ? integer.bits
        : type.is(Float.class) ? Long.SIZE + 1 : type.is(Double.class) ? Long.SIZE + 2 : 0;
  }

  private static boolean isSigned(RuntimeType type) {
    IntegerType integer = integerOf(type);
    return integer == null || integer.isSigned;
  }

  private static @Nullable IntegerType integerOf(RuntimeType type) {
    return type.is(Character.class)
        ? IntegerType.UINT16
        : type.isBuiltin() ? IntegerType.ofBox(type.javaClass()) : null;
  }

  /** Boxes a number as a primitive type, cutting an integer to its size. */
  public static Object box(Number number, RuntimeType type) {
    IntegerType integer = integerOf(type);
    if (integer == null) {
      return type.is(Float.class) ? (Object) number.floatValue() : (Object) number.doubleValue();
    }
    return type.is(Character.class)
        ? (Object) (char) number.intValue()
        : integer.box(number.longValue());
  }

  public static void clear(Budget budget, Object array, int index, int count) {
    Object elements = RectangularArray.elementsOf(array);
    if (index < 0 || count < 0 || count > RuntimeArrays.length(elements) - index) {
      throw new CbIndexOutOfRangeException();
    }
    fill(budget, elements, index, count, type(array).defaultValue());
  }

  /** Fills a part of an array of any type, by doubling what is done. */
  public static void fill(
      Budget budget, Object elements, int index, int count, @Nullable Object value) {
    Costs.scan(budget, count);
    if (count > 0) {
      RuntimeArrays.set(elements, index, value);
    }
    for (int done = 1; done < count; done += Math.min(done, count - done)) {
      System.arraycopy(elements, index, elements, index + done, Math.min(done, count - done));
    }
  }
}
