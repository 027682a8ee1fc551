package org.cblang.internal.host;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isPublic;
import static java.lang.reflect.Modifier.isStatic;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.host.HostMemberTable.Role;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.internal.types.MemberNames;
import org.jspecify.annotations.Nullable;

/** Reads the public members of a host's class, under Java's names and under C#'s. */
final class HostMembers {
  /** The ways from any object to reflection and to monitors, which no exposure opens. */
  static final Set<String> FORBIDDEN =
      Set.of("getClass", "wait", "notify", "notifyAll", "getDeclaringClass", "describeConstable");

  private final HostMemberTable table;
  private final Class<?> javaClass;

  private HostMembers(JavaTypes types, JavaClass symbol) {
    table = new HostMemberTable(new HostSignatures(types, symbol));
    javaClass = symbol.javaClass();
  }

  static HostMemberTable of(JavaTypes types, JavaClass symbol) {
    HostMembers members = new HostMembers(types, symbol);
    members.addConstructors();
    members.addMethods();
    members.addFields();
    return members.table;
  }

  private void add(String name, Role role, Member member) {
    table.add(name, role, member);
  }

  private void addConstructors() {
    boolean needsOuterInstance = javaClass.isMemberClass() && !isStatic(javaClass.getModifiers());
    if (!isAbstract(javaClass.getModifiers()) && !needsOuterInstance) {
      for (Constructor<?> constructor : javaClass.getConstructors()) {
        add(MethodInfo.CONSTRUCTOR, Role.METHOD, constructor);
      }
    }
  }

  /** Returns the components of a record, or those that all records of a sealed interface share. */
  private static Set<String> componentsOf(Class<?> type) {
    Set<String> names = new HashSet<>();
    if (type.isRecord()) {
      for (RecordComponent component : type.getRecordComponents()) {
        names.add(component.getName());
      }
    } else if (type.isInterface() && type.isSealed()) {
      Class<?>[] cases = type.getPermittedSubclasses();
      for (int i = 0; i < cases.length; i++) {
        if (i == 0) {
          names.addAll(componentsOf(cases[i]));
        } else {
          names.retainAll(componentsOf(cases[i]));
        }
      }
    }
    return names;
  }

  private void addMethods() {
    Set<String> components = componentsOf(javaClass);
    List<Method> methods = new ArrayList<>();
    for (Method method : javaClass.getMethods()) {
      Method declared = method.isSynthetic() ? behindBridge(method) : method;
      if (declared != null && !isForbidden(declared)) {
        methods.add(declared);
      }
    }
    // Java's names come first, so that they win over another method's C# spelling.
    for (Method method : methods) {
      add(method.getName(), Role.METHOD, method);
    }
    for (Method method : methods) {
      String name = method.getName();
      String spelling = cSharpName(method);
      if (!spelling.equals(name)) {
        add(spelling, Role.METHOD, method);
      }
      String synonym = collectionSynonym(method);
      if (synonym != null) {
        add(synonym, Role.METHOD, method);
      }
      addAccessor(method, components.contains(name));
    }
  }

  /** C#'s {@code Remove(1)} removes the value 1, where Java's removes the second element. */
  private String cSharpName(Method method) {
    boolean removesAt =
        List.class.isAssignableFrom(javaClass)
            && method.getName().equals("remove")
            && Arrays.equals(method.getParameterTypes(), new Class<?>[] {int.class});
    return removesAt ? "RemoveAt" : MemberNames.capitalize(method.getName());
  }

  /**
   * Returns the name under which .NET's collections do what one of Java's methods does; null for
   * most.
   */
  private @Nullable String collectionSynonym(Method method) {
    if (List.class.isAssignableFrom(javaClass)) {
      return method.getName().equals("add") && method.getParameterCount() == 2 ? "Insert" : null;
    }
    return !Set.class.isAssignableFrom(javaClass)
        ? null
        : switch (method.getName()) {
          case "addAll" -> "UnionWith";
          case "removeAll" -> "ExceptWith";
          case "retainAll" -> "IntersectWith";
          default -> null;
        };
  }

  private static boolean isForbidden(Method method) {
    Class<?> declaring = method.getDeclaringClass();
    return (declaring == Object.class || declaring == Enum.class)
        && (FORBIDDEN.contains(method.getName()) || isStatic(method.getModifiers()));
  }

  /** A public method of a non-public parent shows only as a bridge, which has lost its generics. */
  private @Nullable Method behindBridge(Method bridge) {
    Class<?> parent = bridge.getDeclaringClass().getSuperclass();
    if (parent == null) {
      return null;
    }
    try {
      Method inherited = parent.getMethod(bridge.getName(), bridge.getParameterTypes());
      boolean overridden =
          !javaClass.getMethod(bridge.getName(), bridge.getParameterTypes()).isSynthetic();
      return overridden
              || inherited.isSynthetic()
              || isPublic(inherited.getDeclaringClass().getModifiers())
          ? null
          : inherited;
    } catch (NoSuchMethodException bridgesAnInterface) {
      return null;
    }
  }

  private void addAccessor(Method method, boolean isComponent) {
    String name = method.getName();
    Class<?> result = method.getReturnType();
    if ((javaClass == List.class && name.equals("set"))
        || (javaClass == Map.class && name.equals("put"))) {
      add(PropertyInfo.INDEXER, Role.SETTER, method);
    } else if (method.getParameterCount() == 1 && hasPrefix(name, "set")) {
      add(withoutPrefix(name, "set"), Role.SETTER, method);
    } else if (method.getParameterCount() == 0 && result != void.class) {
      if (isComponent) {
        add(MemberNames.capitalize(name), Role.GETTER, method);
      }
      if (hasPrefix(name, "get")) {
        add(withoutPrefix(name, "get"), Role.GETTER, method);
      } else if (hasPrefix(name, "is") && (result == boolean.class || result == Boolean.class)) {
        add(withoutPrefix(name, "is"), Role.GETTER, method);
      }
    }
  }

  private void addFields() {
    Field[] fields = javaClass.getFields();
    for (Field field : fields) {
      add(field.getName(), Role.FIELD, field);
    }
    for (Field field : fields) {
      add(pascalCase(field.getName()), Role.FIELD, field);
    }
  }

  /** A word starts with a capital, where its writing system has them. */
  private static boolean hasPrefix(String name, String prefix) {
    String rest = name.startsWith(prefix) ? withoutPrefix(name, prefix) : "";
    return !rest.isEmpty()
        && Character.isLetter(rest.codePointAt(0))
        && (!Character.isLowerCase(rest.codePointAt(0)) || name.charAt(prefix.length()) == '_');
  }

  /** A property of a compiled script has accessors such as {@code get_Size}. */
  private static String withoutPrefix(String name, String prefix) {
    return name.substring(prefix.length() + (name.startsWith("_", prefix.length()) ? 1 : 0));
  }

  /** Turns both {@code maxSize} and {@code MAX_SIZE} into {@code MaxSize}. */
  private static String pascalCase(String name) {
    if (!name.equals(name.toUpperCase(Locale.ROOT))) {
      return MemberNames.capitalize(name);
    }
    StringBuilder words = new StringBuilder();
    for (String word : name.toLowerCase(Locale.ROOT).split("_", -1)) {
      words.append(MemberNames.capitalize(word));
    }
    return words.toString();
  }
}
