package org.cblang;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;

/**
 * Names a type with its type arguments, which a class literal cannot: {@code new
 * GenericType<Predicate<Order>>() {}}. Immutable and thread-safe.
 *
 * @param <T> the type
 */
public abstract class GenericType<T> {
  private final Type type;

  /**
   * Captures the type argument of the subclass.
   *
   * @throws IllegalArgumentException if it is missing, or is a type variable
   */
  protected GenericType() {
    if (!(getClass().getGenericSuperclass() instanceof ParameterizedType parent)
        || parent.getRawType() != GenericType.class
        || parent.getActualTypeArguments()[0] instanceof TypeVariable<?>) {
      throw new IllegalArgumentException(
          "write the type out in full, as in new GenericType<Predicate<Order>>() {}");
    }
    type = parent.getActualTypeArguments()[0];
  }

  /** Returns the type. */
  public final Type type() {
    return type;
  }

  @Override
  public final String toString() {
    return type.getTypeName();
  }

  @SuppressWarnings("unchecked") // It is the class of T.
  final Class<T> rawType() {
    return (Class<T>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }
}
