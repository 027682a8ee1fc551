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
              script.getGenericParameterTypes()[i], declared.getGenericParameterTypes()[i]);
    }
    return agree;
  }

  /** The collections keep their arguments in order up the hierarchy, so places can be compared. */
  private static boolean argumentsAgree(Type script, Type host) {
    if (script instanceof GenericArrayType one && host instanceof GenericArrayType other) {
      return argumentsAgree(one.getGenericComponentType(), other.getGenericComponentType());
    }
    if (!(script instanceof ParameterizedType one) || !(host instanceof ParameterizedType other)) {
      return true;
    }
    Type[] ours = one.getActualTypeArguments();
    Type[] theirs = other.getActualTypeArguments();
    for (int i = 0; ours.length == theirs.length && i < ours.length; i++) {
      if (!isCompatible(ours[i], theirs[i])) {
        return false;
      }
    }
    return true;
  }

  private static boolean isCompatible(Type script, Type host) {
    Type bound = host instanceof WildcardType wildcard ? wildcard.getUpperBounds()[0] : host;
    Class<?> ours = rawClass(script);
    Class<?> theirs = rawClass(bound);
    return ours == null
        || theirs == null
        || ((theirs.isAssignableFrom(ours) || ours.isAssignableFrom(theirs))
            && argumentsAgree(script, bound));
  }

  /** Returns null for a type variable, which may stand for anything. */
  private static @Nullable Class<?> rawClass(Type type) {
    Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
    return raw instanceof Class<?> plain ? plain : null;
  }
}
