package org.cblang.internal.load;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.emit.Twin;
import org.cblang.internal.exception.CbException;
import org.cblang.internal.exception.CbInvalidCastException;
import org.cblang.internal.exception.CbNullReferenceException;
import org.cblang.internal.exception.CbOverflowException;
import org.cblang.internal.library.host.Twins;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.faults.Faults;
import org.cblang.internal.runtime.names.ClassNames;
import org.jspecify.annotations.Nullable;

/** C#'s implicit conversions, between the Java classes of a host's values and a script's. */
final class Arguments {
  /** Each converts to those after it. */
  private static final List<Class<?>> WIDENING =
      List.of(
          byte.class, short.class, char.class, int.class, long.class, float.class, double.class);

  private Arguments() {}

  /** Tells whether generated code can convert between two classes. */
  static boolean converts(Class<?> from, Class<?> to) {
    int source = WIDENING.indexOf(unboxed(from));
    return unboxed(from) == unboxed(to)
        || (source >= 0 && unboxed(to) != char.class && source < WIDENING.indexOf(unboxed(to)))
        || to.isAssignableFrom(boxed(from))
        || twinBetween(from, to) != null;
  }

  /** Returns null unless one class is a struct of the library, and the other the JDK's for it. */
  static @Nullable Twin twinBetween(Class<?> one, Class<?> other) {
    if (!ClassNames.isSupport(one.getName()) && !ClassNames.isSupport(other.getName())) {
      return null;
    }
    Twin twin = Twin.of(one) != null ? Twin.of(one) : Twin.of(other);
    return twin != null && (twin.java() == one || twin.java() == other) ? twin : null;
  }

  /** Tells whether {@link #convert} can, which also makes a {@code decimal} of a whole number. */
  static boolean accepts(Class<?> from, Class<?> to) {
    Class<?> plain = unboxed(from);
    boolean isWhole =
        plain == int.class || plain == long.class || plain == short.class || plain == byte.class;
    return converts(from, to)
        || (isWhole
            && (converts(BigDecimal.class, to) || converts(BigInteger.class, to))
            && Twin.of(to) != null);
  }

  static boolean accepts(@Nullable Object value, Class<?> to) {
    return value == null ? !to.isPrimitive() : accepts(value.getClass(), to);
  }

  /** Converts a value. One that does not fit is a fault, as it is in a script. */
  static @Nullable Object convert(@Nullable Object value, Class<?> to) {
    if (value == null && to.isPrimitive()) {
      throw Faults.escape(new CbNullReferenceException());
    }
    if (value == null || boxed(to).isInstance(value)) {
      return value;
    }
    Class<?> primitive = unboxed(to);
    if (value instanceof Integer number && (primitive == byte.class || primitive == short.class)) {
      return narrow(number, primitive);
    }
    if (!accepts(value.getClass(), to)) {
      throw Faults.escape(new CbInvalidCastException());
    }
    if (!primitive.isPrimitive()) {
      Twin twin = Twin.of(to);
      return twin == null ? Results.scalarInJava(value) : toScript(twin, value);
    }
    // An array of primitives widens what is stored in it.
    Object cell = Array.newInstance(primitive, 1);
    Array.set(cell, 0, value);
    return Array.get(cell, 0);
  }

  /** Returns the library's value for one of the JDK's, or for a whole number. */
  private static Object toScript(Twin twin, Object value) {
    boolean isWhole = value instanceof Number && !twin.java().isInstance(value);
    Object java =
        !isWhole
            ? value
            : twin.java() == BigDecimal.class
                ? new BigDecimal(value.toString())
                : new BigInteger(value.toString());
    try {
      return Objects.requireNonNull(Twins.toDotNet(Budget.NONE, java));
    } catch (CbException outOfRange) {
      throw Faults.escape(outOfRange);
    }
  }

  private static Object narrow(int number, Class<?> to) {
    if (number != (to == byte.class ? (byte) number : (short) number)) {
      throw Faults.escape(new CbOverflowException());
    }
    return to == byte.class ? (Object) (byte) number : (Object) (short) number;
  }

  static Class<?> unboxed(Class<?> type) {
    return type.getClassLoader() == null ? MethodType.methodType(type).unwrap().returnType() : type;
  }

  private static Class<?> boxed(Class<?> type) {
    return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
  }
}
