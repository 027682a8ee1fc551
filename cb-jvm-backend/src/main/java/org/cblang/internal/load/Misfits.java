package org.cblang.internal.load;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.runtime.faults.ScriptStack;

/** Tells a host why a method of its interface found no method in a script. */
final class Misfits {
  private Misfits() {}

  static String explain(Method declared, List<Method> candidates) {
    String start = describe(declared) + ": ";
    if (candidates.isEmpty()) {
      return start + "there is no method of that name";
    }
    Method nearest = candidates.get(0);
    if (!MethodMatcher.isPublic(nearest)) {
      return start + describe(nearest) + " is not public";
    }
    return start + "it does not fit " + describe(nearest) + collectionHint(declared, nearest);
  }

  /** A host's list need not be a script's {@code List<T>}. */
  private static String collectionHint(Method declared, Method script) {
    for (int i = 0; i < Math.min(declared.getParameterCount(), script.getParameterCount()); i++) {
      Class<?> given = declared.getParameterTypes()[i];
      Class<?> wanted = script.getParameterTypes()[i];
      if (given.isInterface() && isLibrary(wanted) && given.isAssignableFrom(wanted)) {
        return "; take a host's collection as IList<T>, ISet<T>, IDictionary<K, V> or IEnumerable<T>";
      }
    }
    return "";
  }

  private static boolean isLibrary(Class<?> type) {
    return type.getName().startsWith("org.cblang.internal.library.");
  }

  private static String describe(Method method) {
    List<String> parameters = new ArrayList<>();
    for (java.lang.reflect.Type parameter : method.getGenericParameterTypes()) {
      parameters.add(shortName(parameter));
    }
    return shortName(method.getGenericReturnType())
        + " "
        + ScriptStack.scriptName(method.getName())
        + "("
        + String.join(", ", parameters)
        + ")";
  }

  private static String shortName(java.lang.reflect.Type type) {
    return type.getTypeName()
        .replaceAll("org\\.cblang\\.internal\\.library\\.\\w+\\.Cb", "")
        .replaceAll("\\w+[.$](?=\\w)", "");
  }
}
