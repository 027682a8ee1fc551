package org.cblang.internal.emit;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Iterator;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.names.ClassNames;

/** Tells what a call of a Java method may cost, as far as its declaration shows. */
final class HostMethods {
  private HostMethods() {}

  /**
   * Tells whether a call should bring the next look at the clock nearer. The library charges for
   * itself, a loop's own step pays for its iterator, and a record's component is as good as a
   * field.
   */
  static boolean mayBeSlow(Executable member) {
    Class<?> declaring = member.getDeclaringClass();
    return declaring != StringBuilder.class
        && declaring != Math.class
        && declaring != Iterator.class
        && !(declaring == Collection.class && member.getName().equals("iterator"))
        && !ClassNames.isSupport(declaring.getName())
        && !isRecordAccessor(member);
  }

  static boolean isOfLibrary(Executable member) {
    Class<?> declaring = member.getDeclaringClass();
    return declaring == Math.class || ClassNames.isSupport(declaring.getName());
  }

  /** The library asks for a budget wherever it needs one, or else may call back through objects. */
  static boolean takesConstantTime(Executable member) {
    for (Class<?> parameter : member.getParameterTypes()) {
      if (!parameter.isPrimitive() && parameter != String.class) {
        return false;
      }
    }
    return Modifier.isStatic(member.getModifiers()) && isOfLibrary(member);
  }

  static boolean takesBudget(Executable member) {
    return member.getParameterCount() > 0 && member.getParameterTypes()[0] == Budget.class;
  }

  static boolean isGetter(Method method) {
    String name = method.getName();
    int prefix = name.startsWith("get") ? 3 : name.startsWith("is") ? 2 : 0;
    boolean isNamedSo =
        prefix > 0 && name.length() > prefix && Character.isUpperCase(name.charAt(prefix));
    return method.getParameterCount() == 0
        && method.getReturnType() != void.class
        && (isNamedSo || isRecordAccessor(method));
  }

  private static boolean isRecordAccessor(Executable member) {
    if (member.getParameterCount() > 0
        || member.getDeclaringClass().getSuperclass() != Record.class) {
      return false;
    }
    // A record's instance fields are its components, and the JVM caches fields but not components.
    for (Field field : member.getDeclaringClass().getDeclaredFields()) {
      if (field.getName().equals(member.getName()) && !Modifier.isStatic(field.getModifiers())) {
        return true;
      }
    }
    return false;
  }
}
