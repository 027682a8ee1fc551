package org.cblang.internal.load;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a {@code List<int>} from being bound to a {@code List<String>}, which erasure would allow.
 */
final class TypeArgumentCheck {
  private TypeArgumentCheck() {}

  /** Tells whether two methods, whose erased signatures fit, agree in their type arguments. */
  static boolean passes(Method script, Method declared) {
    boolean agree = argumentsAgree(script.getGenericReturnType(), declared.getGenericReturnType());
    for (int i = 0; agree && i < declared.getParameterCount(); i++) {
      agree =
          argumentsAgree(
              declared.getGenericParameterTypes()[i], script.getGenericParameterTypes()[i]);
    }
    return agree;
  }

  /** The collections keep their arguments in order up the hierarchy, so places can be compared. */
  private static boolean argumentsAgree(Type given, Type wanted) {
    if (given instanceof GenericArrayType one && wanted instanceof GenericArrayType other) {
      return argumentsAgree(one.getGenericComponentType(), other.getGenericComponentType());
    }
    if (!(given instanceof ParameterizedType one) || !(wanted instanceof ParameterizedType other)) {
      return true;
    }
    Type[] first = one.getActualTypeArguments();
    Type[] second = other.getActualTypeArguments();
    for (int i = 0; first.length == second.length && i < first.length; i++) {
      if (!isCompatible(first[i], second[i])) {
        return false;
      }
    }
    return true;
  }

  private static boolean isCompatible(Type given, Type wanted) {
    Class<?> from = rawClass(upperBound(given));
    Class<?> to = rawClass(upperBound(wanted));
    return from == null
        || to == null
        || (to.isAssignableFrom(from) && argumentsAgree(upperBound(given), upperBound(wanted)));
  }

  private static Type upperBound(Type type) {
    return type instanceof WildcardType wildcard ? wildcard.getUpperBounds()[0] : type;
  }

  /** Returns null for a type variable, which may stand for anything. */
  private static @Nullable Class<?> rawClass(Type type) {
    Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
    return raw instanceof Class<?> plain ? plain : null;
  }
}
