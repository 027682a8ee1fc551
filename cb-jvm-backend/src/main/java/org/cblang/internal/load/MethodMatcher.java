package org.cblang.internal.load;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cblang.internal.runtime.ScriptObject;
import org.cblang.internal.runtime.ScriptStack;
import org.cblang.internal.types.MemberNames;
import org.jspecify.annotations.Nullable;

/** Finds the script's method for a Java interface's method, or for a call by name. */
final class MethodMatcher {
  /** Each converts to those after it. */
  private static final List<Class<?>> WIDENING =
      List.of(
          byte.class, short.class, char.class, int.class, long.class, float.class, double.class);

  private MethodMatcher() {}

  /** Returns the script's methods that Java's name may mean: {@code price} is {@code Price} too. */
  static List<Method> named(Class<?> type, boolean hasInstance, String name) {
    List<String> spellings = MemberNames.implementing(name);
    List<Method> found = new ArrayList<>();
    for (Class<?> level = type;
        level != null && level.getName().startsWith(ScriptObject.PACKAGE);
        level = level.getSuperclass()) {
      for (Method method : level.getDeclaredMethods()) {
        if (!method.isSynthetic()
            && (hasInstance || isStatic(method))
            && spellings.contains(ScriptStack.scriptName(method.getName()))) {
          found.add(method);
        }
      }
    }
    return found;
  }

  static boolean isPublic(Method method) {
    return java.lang.reflect.Modifier.isPublic(method.getModifiers());
  }

  static boolean isStatic(Method method) {
    return java.lang.reflect.Modifier.isStatic(method.getModifiers());
  }

  static @Nullable Method forInterface(List<Method> candidates, Method declared) {
    List<Method> fitting = new ArrayList<>();
    for (Method candidate : candidates) {
      boolean fits =
          isPublic(candidate)
              && candidate.getParameterCount() == declared.getParameterCount()
              && resultFits(candidate.getReturnType(), declared.getReturnType());
      for (int i = 0; fits && i < declared.getParameterCount(); i++) {
        Class<?> given = declared.getParameterTypes()[i];
        Class<?> wanted = candidate.getParameterTypes()[i];
        boolean erased =
            declared.getGenericParameterTypes()[i] instanceof java.lang.reflect.TypeVariable;
        fits = converts(given, wanted) || (erased && converts(wanted, given));
      }
      if (fits && TypeArgumentCheck.passes(candidate, declared)) {
        fitting.add(candidate);
      }
    }
    return mostSpecific(fitting, declared.getReturnType());
  }

  static @Nullable Method forCall(
      Class<?> type, boolean hasInstance, String name, @Nullable Object[] arguments) {
    List<Method> fitting = new ArrayList<>();
    for (Method candidate : named(type, hasInstance, name)) {
      boolean fits = isPublic(candidate) && candidate.getParameterCount() == arguments.length;
      for (int i = 0; fits && i < arguments.length; i++) {
        Class<?> wanted = candidate.getParameterTypes()[i];
        Object argument = arguments[i];
        fits = argument == null ? !wanted.isPrimitive() : converts(argument.getClass(), wanted);
      }
      if (fits) {
        fitting.add(candidate);
      }
    }
    return mostSpecific(fitting, Object.class);
  }

  private static @Nullable Method mostSpecific(List<Method> fitting, Class<?> result) {
    Method best = null;
    for (Method candidate : fitting) {
      boolean same =
          best != null && Arrays.equals(candidate.getParameterTypes(), best.getParameterTypes());
      boolean better =
          !same
              || (best != null
                  && (best.getReturnType() == void.class) != (result == void.class)
                  && best.getDeclaringClass() == candidate.getDeclaringClass());
      for (int i = 0; best != null && i < candidate.getParameterCount(); i++) {
        better &= converts(candidate.getParameterTypes()[i], best.getParameterTypes()[i]);
      }
      best = better ? candidate : best;
    }
    return best;
  }

  private static boolean resultFits(Class<?> given, Class<?> wanted) {
    if (given == void.class || wanted == void.class) {
      return wanted == void.class;
    }
    return converts(given, wanted)
        || (given == int.class
            && (unboxed(wanted) == byte.class || unboxed(wanted) == short.class));
  }

  private static boolean converts(Class<?> from, Class<?> to) {
    int source = WIDENING.indexOf(unboxed(from));
    return unboxed(from) == unboxed(to)
        || (source >= 0 && unboxed(to) != char.class && source < WIDENING.indexOf(unboxed(to)))
        || to.isAssignableFrom(java.lang.invoke.MethodType.methodType(from).wrap().returnType());
  }

  private static Class<?> unboxed(Class<?> type) {
    return type.getClassLoader() == null
        ? java.lang.invoke.MethodType.methodType(type).unwrap().returnType()
        : type;
  }
}
