package org.cblang.internal.runtime.types;

import java.lang.reflect.Array;
import java.util.Arrays;
import org.cblang.internal.exception.CbArrayTypeMismatchException;
import org.cblang.internal.exception.CbOverflowException;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Operations;
import org.cblang.internal.runtime.values.CbByte;
import org.jspecify.annotations.Nullable;

/** Makes, reads and writes a {@code T[]}, which may be an array of primitives. Values are boxed. */
@SuppressWarnings("ReferenceEquality") // Each built-in type is one object.
public final class RuntimeArrays {
  private static final int REFERENCE_BYTES = 8;

  private RuntimeArrays() {}

  /** Does {@code new T[length]}. */
  public static Object create(Budget budget, RuntimeType element, int length) {
    if (length < 0) {
      throw new CbOverflowException();
    }
    Class<?> component = componentClass(element);
    Object array =
        Array.newInstance(component, Operations.chargeArray(length, bytes(component), budget));
    if (element.rank() > 1) {
      ElementTypes.remember(budget, array, element);
    }
    if (!component.isPrimitive() && length > 0 && !element.allowsNull()) {
      Arrays.fill((Object[]) array, element.defaultValue());
    }
    return array;
  }

  /** Makes an array of the same type as another, and copies a part of that into its start. */
  public static Object copyOfRange(Budget budget, Object array, int start, int length) {
    Class<?> component = array.getClass().getComponentType();
    Object copy =
        Array.newInstance(component, Operations.chargeArray(length, bytes(component), budget));
    System.arraycopy(array, start, copy, 0, length);
    return copy;
  }

  /** Notes the element type of an array that is about to be seen as a wider type. */
  public static @Nullable Object widen(Budget budget, @Nullable Object array, RuntimeType element) {
    if (array != null && array.getClass().getComponentType() == element.erasure()) {
      ElementTypes.remember(budget, array, element);
    }
    return array;
  }

  /** Stores into what is seen as an {@code object[]}. The JVM checks all but type arguments. */
  public static void store(@Nullable Object[] array, int index, @Nullable Object value) {
    if (array.getClass() != Object[].class && value != null && index >= 0 && index < array.length) {
      RuntimeType element = ElementTypes.of(array);
      if (element != null && !element.isInstance(value)) {
        throw new CbArrayTypeMismatchException();
      }
    }
    array[index] = value;
  }

  public static int length(Object array) {
    return Array.getLength(array);
  }

  public static @Nullable Object get(Object array, int index) {
    if (array instanceof Object[] objects) {
      return objects[index];
    } else if (array instanceof int[] ints) {
      return ints[index];
    } else if (array instanceof double[] doubles) {
      return doubles[index];
    } else if (array instanceof long[] longs) {
      return longs[index];
    } else if (array instanceof char[] chars) {
      return chars[index];
    } else if (array instanceof boolean[] bools) {
      return bools[index];
    } else if (array instanceof byte[] bytes) {
      return CbByte.of(bytes[index]);
    } else if (array instanceof float[] floats) {
      return floats[index];
    }
    return ((short[]) array)[index];
  }

  @SuppressWarnings("NullAway") // Only an array of objects is given null.
  public static void set(Object array, int index, @Nullable Object value) {
    if (array instanceof Object[] objects) {
      objects[index] = value;
    } else if (array instanceof int[] ints) {
      ints[index] = (Integer) value;
    } else if (array instanceof double[] doubles) {
      doubles[index] = (Double) value;
    } else if (array instanceof long[] longs) {
      longs[index] = (Long) value;
    } else if (array instanceof char[] chars) {
      chars[index] = (Character) value;
    } else if (array instanceof boolean[] bools) {
      bools[index] = (Boolean) value;
    } else if (array instanceof byte[] bytes) {
      bytes[index] = ((Number) value).byteValue();
    } else if (array instanceof float[] floats) {
      floats[index] = (Float) value;
    } else {
      ((short[]) array)[index] = (Short) value;
    }
  }

  /** Returns an array's element type, as far as its Java class tells. */
  public static RuntimeType elementType(Class<?> arrayClass) {
    Class<?> component = arrayClass.getComponentType();
    if (!component.isPrimitive()) {
      RuntimeType element = RuntimeType.of(component);
      return componentClass(element).isPrimitive() ? element.nullable() : element;
    }
    return component == byte.class
        ? RuntimeType.BYTE
        : RuntimeType.of(Array.get(Array.newInstance(component, 1), 0).getClass());
  }

  static Class<?> componentClass(RuntimeType element) {
    if (element == RuntimeType.INT) {
      return int.class;
    } else if (element == RuntimeType.DOUBLE) {
      return double.class;
    } else if (element == RuntimeType.LONG) {
      return long.class;
    } else if (element == RuntimeType.CHAR) {
      return char.class;
    } else if (element == RuntimeType.BOOL) {
      return boolean.class;
    } else if (element == RuntimeType.BYTE) {
      return byte.class;
    } else if (element == RuntimeType.FLOAT) {
      return float.class;
    }
    return element == RuntimeType.SHORT ? short.class : element.erasure();
  }

  private static int bytes(Class<?> component) {
    if (component == byte.class || component == boolean.class) {
      return Byte.BYTES;
    }
    if (component == char.class || component == short.class) {
      return Character.BYTES;
    }
    return component == int.class || component == float.class ? Integer.BYTES : REFERENCE_BYTES;
  }
}
