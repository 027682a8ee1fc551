package org.cblang.internal.load;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cblang.internal.runtime.faults.ScriptStack;
import org.cblang.internal.runtime.names.ClassNames;
import org.cblang.internal.types.MemberNames;
import org.jspecify.annotations.Nullable;

/** Finds the script's methods that a Java name may mean, and the best of those that fit. */
final class MethodMatcher {
  private MethodMatcher() {}

  /** Returns the script's methods that Java's name may mean: {@code price} is {@code Price} too. */
  static List<Method> named(Class<?> type, boolean hasInstance, String name) {
    List<String> spellings = MemberNames.implementing(name);
    List<Method> found = new ArrayList<>();
    for (Class<?> level = type;
        level != null && ClassNames.isScripts(level);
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

  static boolean isPublic(Executable method) {
    return Modifier.isPublic(method.getModifiers());
  }

  static boolean isStatic(Executable method) {
    return Modifier.isStatic(method.getModifiers());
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
        boolean erased = declared.getGenericParameterTypes()[i] instanceof TypeVariable;
        fits = Arguments.converts(given, wanted) || (erased && Arguments.converts(wanted, given));
      }
      if (fits && TypeArgumentCheck.passes(candidate, declared)) {
        fitting.add(candidate);
      }
    }
    return mostSpecific(fitting, declared.getName(), declared.getReturnType());
  }

  /** Takes methods with equally many parameters, those of derived classes first. */
  private static @Nullable Method mostSpecific(List<Method> fitting, String name, Class<?> result) {
    Method best = null;
    for (Method candidate : fitting) {
      if (best == null || isBetter(candidate, best, name, result)) {
        best = candidate;
      }
    }
    return best;
  }

  private static boolean isBetter(Method one, Method other, String name, Class<?> result) {
    if (!Arrays.equals(one.getParameterTypes(), other.getParameterTypes())) {
      return isAsSpecific(one.getParameterTypes(), other.getParameterTypes());
    }
    // C Flat has a function and a procedure of one name.
    boolean wantsResult = result != void.class;
    boolean hasResult = one.getReturnType() != void.class;
    return one.getDeclaringClass() == other.getDeclaringClass()
        && (hasResult == (other.getReturnType() != void.class)
            ? hasName(one, name) && !hasName(other, name)
            : hasResult == wantsResult);
  }

  static boolean isAsSpecific(Class<?>[] one, Class<?>[] other) {
    boolean converts = true;
    for (int i = 0; i < one.length; i++) {
      converts &= Arguments.accepts(one[i], other[i]);
    }
    return converts;
  }

  static boolean hasName(Method method, String name) {
    return ScriptStack.scriptName(method.getName()).equals(name);
  }

  private static boolean resultFits(Class<?> given, Class<?> wanted) {
    if (given == void.class || wanted == void.class) {
      return wanted == void.class;
    }
    Class<?> primitive = Arguments.unboxed(wanted);
    return Arguments.converts(given, wanted)
        || (given == int.class && (primitive == byte.class || primitive == short.class));
  }
}
