package org.cblang.internal.runtime.intrinsics;

import java.util.Arrays;
import java.util.Objects;
import org.cblang.internal.exception.CbArrayTypeMismatchException;
import org.cblang.internal.exception.CbException;
import org.cblang.internal.exception.CbInvalidOperationException;
import org.cblang.internal.exception.CbNullReferenceException;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.faults.Faults;
import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.runtime.types.MutableStruct;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.types.View;
import org.jspecify.annotations.Nullable;

/** Small operations that compiled code cannot spell in the IR. */
public final class Intrinsics {
  /**
   * The library's structs have at most eight fields, and a program's are usually copied by its own
   * code.
   */
  private static final int STRUCT_BYTES = 88;

  private static final int BYTES_PER_FIELD = 8;

  private static final ClassValue<Integer> STRUCT_SIZES =
      new ClassValue<>() {
        @Override
        protected Integer computeValue(Class<?> struct) {
          return Math.max(STRUCT_BYTES, BYTES_PER_FIELD * struct.getDeclaredFields().length);
        }
      };

  private Intrinsics() {}

  /** Stands in for a class literal, which the IR lacks. */
  public static RuntimeType typeOfElements(Object[] empty) {
    return RuntimeType.of(empty.getClass().getComponentType());
  }

  /** Returns the type of an object whose class has no type parameters. */
  public static RuntimeType plainTypeOf(Object value) {
    return RuntimeType.of(value.getClass());
  }

  /** Does a {@code throw} in the middle of an expression. */
  public static void raise(Budget budget, CbException exception) {
    budget.hostCall();
    throw Faults.thrown(exception);
  }

  public static Object requireReceiver(@Nullable Object receiver) {
    if (receiver == null) {
      throw new CbNullReferenceException();
    }
    return receiver;
  }

  /** Returns what unboxing sees: an enum's number, and any other value as it is. */
  public static @Nullable Object enumAsNumber(@Nullable Object box) {
    return box instanceof CbEnum member ? member.table().number(member.value()) : box;
  }

  public static Object requireValue(@Nullable Object nullable) {
    if (nullable == null) {
      throw CbInvalidOperationException.ofNull();
    }
    return nullable;
  }

  /** A covariant array must not be written through a reference, where nothing checks the value. */
  public static Object requireElementsOf(Object array, RuntimeType element) {
    if (array instanceof Object[] && array.getClass().getComponentType() != element.erasure()) {
      throw new CbArrayTypeMismatchException();
    }
    return array;
  }

  public static @Nullable Object copyIfValue(
      Budget budget, @Nullable Object value, RuntimeType type) {
    return value instanceof MutableStruct && type.isValueType() ? copy(budget, value) : value;
  }

  /**
   * Returns what stands for a null receiver of a type parameter: only a nullable value has methods
   * then.
   */
  public static Object absentReceiver(RuntimeType type) {
    return requireReceiver(type.isNullable() ? NoValue.INSTANCE : null);
  }

  private static final class NoValue {
    static final NoValue INSTANCE = new NoValue();

    @Override
    @SuppressWarnings("EqualsBrokenForNull") // It is null, as far as a script can tell.
    public boolean equals(@Nullable Object other) {
      return other == null;
    }

    @Override
    public int hashCode() {
      return 0;
    }

    @Override
    public String toString() {
      return "";
    }
  }

  public static @Nullable Object copy(Budget budget, @Nullable Object value) {
    if (!(value instanceof MutableStruct struct)) {
      return value;
    }
    budget.allocate(STRUCT_SIZES.get(struct.getClass()));
    return struct.copy();
  }

  public static Object[] fill(Object[] array, Object element) {
    Arrays.fill(array, element);
    return array;
  }

  /** Boxes a value of a type parameter, or a nullable one. */
  public static @Nullable Object box(Budget budget, @Nullable Object value, RuntimeType type) {
    return value instanceof MutableStruct && type.isValueType()
        ? ((MutableStruct) Objects.requireNonNull(copy(budget, value))).intoBox()
        : View.unwrap(value);
  }

  /**
   * Returns a host's box or number, which the script wrote as {@code name} and needs the value of.
   */
  public static Object requireHostValue(@Nullable Object value, String name) {
    if (value == null) {
      throw new CbNullReferenceException("'" + name + "' is null, but its value is needed here.");
    }
    return value;
  }
}
