package org.cblang.internal.audit;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.library.objects.ObjectMethods;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.Cell;
import org.cblang.symbol.Type;

/**
 * A member of the library, with type arguments for it and for its owner.
 *
 * @param name how the findings name it
 * @param area the package of its code, below the library's
 * @param java what compiled code calls
 * @param types the run-time types that it takes
 * @param operands its receiver, if it has one, and its parameters
 * @param result what it gives
 */
record Member(
    String name,
    String area,
    Executable java,
    List<RuntimeType> types,
    List<Operand> operands,
    Type result) {
  record Operand(Type type, boolean byReference) {}

  /** Returns what {@link #call} takes. It is made beforehand, so that its bytes are not counted. */
  Object[] javaArguments(Budget budget, Object[] values) {
    List<Object> arguments = new ArrayList<>();
    if (java.getParameterCount() > 0 && java.getParameterTypes()[0] == Budget.class) {
      arguments.add(budget);
    }
    arguments.addAll(types);
    Class<?>[] parameters = java.getParameterTypes();
    for (int i = hasJavaReceiver() ? 1 : 0; i < values.length; i++) {
      arguments.add(
          operands.get(i).byReference()
              ? new Cell<>(values[i])
              : convert(values[i], parameters[arguments.size()]));
    }
    return arguments.toArray();
  }

  Object javaReceiver(Object[] values) {
    return hasJavaReceiver() ? convert(values[0], java.getDeclaringClass()) : null;
  }

  Object call(Object receiver, Object[] arguments) throws InvocationTargetException {
    try {
      return java instanceof Method method
          ? method.invoke(receiver, arguments)
          : ((Constructor<?>) java).newInstance(arguments);
    } catch (IllegalAccessException | InstantiationException e) {
      throw new LinkageError(name + " cannot be called", e);
    }
  }

  boolean isOfObject() {
    return isJavas() || java.getDeclaringClass() == ObjectMethods.class;
  }

  /** Only a host calls Java's own methods, and what it keeps of them is its own affair. */
  boolean isJavas() {
    return java.getDeclaringClass() == Object.class;
  }

  private boolean hasJavaReceiver() {
    return java instanceof Method && !Modifier.isStatic(java.getModifiers());
  }

  /** Returns a value as a variable of its type holds it. */
  static Object erased(Object value, RuntimeType type) {
    return convert(value, type.erasure());
  }

  /** Does what compiled code does to a boxed value on its way to a Java parameter. */
  private static Object convert(Object value, Class<?> wanted) {
    if (value instanceof Number number && (wanted == int.class || wanted == long.class)) {
      return wanted == int.class ? (Object) number.intValue() : (Object) number.longValue();
    }
    if (value == null || wanted.isPrimitive() || wanted.isInstance(value)) {
      return value;
    }
    try {
      return RuntimeTypes.viewOf(wanted).invoke(null, value);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(value.getClass() + " is no " + wanted, e);
    }
  }
}
