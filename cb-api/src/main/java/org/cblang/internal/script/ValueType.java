package org.cblang.internal.script;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.host.Exposure;
import org.cblang.internal.model.DynamicType;
import org.jspecify.annotations.Nullable;

/** The type that a binding's value has, with that of its elements where they were looked at. */
final class ValueType {
  /** Of null, and of the elements of an empty collection. */
  static final ValueType UNKNOWN = new ValueType(Void.class, List.of());

  /** Of elements that have nothing in common, such as the values of a JSON object. */
  static final ValueType MIXED = new ValueType(DynamicType.class, List.of());

  /** A way to declare a value's type to the compiler. They are tried in this order. */
  enum Reading {
    EXACT,

    /**
     * A class is taken for the sealed type that permits it, so a script can test for the others.
     */
    SEALED,

    /** Elements are objects, as they are without {@code cb.expose}. */
    RAW,

    /** What is unknown is {@code dynamic}, so that a script can say {@code name?.Length}. */
    DYNAMIC
  }

  final Class<?> raw;
  private final List<ValueType> arguments;

  ValueType(Class<?> raw, List<ValueType> arguments) {
    this.raw = raw;
    this.arguments = arguments;
  }

  Type as(Reading reading) {
    if (raw == UNKNOWN.raw) {
      return reading == Reading.DYNAMIC ? DynamicType.class : Object.class;
    }
    if (arguments.isEmpty() || reading == Reading.RAW) {
      return reading == Reading.SEALED ? sealedAbove(raw) : raw;
    }
    List<Type> declared = new ArrayList<>();
    for (ValueType argument : arguments) {
      declared.add(argument.as(reading));
    }
    return new Generic(raw, declared);
  }

  /** Tells whether code that was compiled for a declared type can be given such a value. */
  boolean fits(Type declared) {
    if (raw == UNKNOWN.raw || declared == DynamicType.class) {
      return true;
    }
    if (!(declared instanceof Generic generic)) {
      return ((Class<?>) declared).isAssignableFrom(raw);
    }
    boolean fits =
        generic.raw.isAssignableFrom(raw) && generic.arguments.size() == arguments.size();
    for (int i = 0; fits && i < arguments.size(); i++) {
      fits = arguments.get(i).fits(generic.arguments.get(i));
    }
    return fits;
  }

  static Class<?> rawClass(Type declared) {
    if (declared instanceof Class<?> plain) {
      return plain == DynamicType.class ? Object.class : plain;
    }
    return ((Generic) declared).raw;
  }

  private static Class<?> sealedAbove(Class<?> type) {
    List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
    parents.add(0, type.getSuperclass());
    for (Class<?> parent : parents) {
      if (parent != null
          && parent.isSealed()
          && parent.getClassLoader() != null
          && Exposure.visibleType(parent) == parent) {
        return sealedAbove(parent);
      }
    }
    return type;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ValueType that && raw == that.raw && arguments.equals(that.arguments);
  }

  @Override
  public int hashCode() {
    return 31 * raw.hashCode() + arguments.hashCode();
  }

  private record Generic(Class<?> raw, List<Type> arguments) implements ParameterizedType {
    @Override
    public Type[] getActualTypeArguments() {
      return arguments.toArray(new Type[0]);
    }

    @Override
    public Type getRawType() {
      return raw;
    }

    @Override
    public @Nullable Type getOwnerType() {
      return raw.getDeclaringClass();
    }

    @Override
    public String getTypeName() {
      return raw.getTypeName();
    }
  }
}
