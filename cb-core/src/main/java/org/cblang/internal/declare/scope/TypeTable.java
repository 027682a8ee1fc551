package org.cblang.internal.declare.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/** The program's namespaces, types and extension methods, by name. */
public final class TypeTable {
  private final Map<String, Map<String, List<ProgramClass>>> namespaces = new LinkedHashMap<>();
  private final Set<String> nestedNames = new HashSet<>();
  private final Map<String, List<MethodInfo>> extensionMethods = new HashMap<>();
  private boolean damaged;

  void addNamespace(String namespace) {
    namespaces.putIfAbsent(namespace, new HashMap<>());
  }

  public boolean hasNamespace(String namespace) {
    return namespaces.containsKey(namespace);
  }

  Set<String> namespaces() {
    return namespaces.keySet();
  }

  /** Lets a type's name find it. */
  public void add(ProgramClass type) {
    ProgramClass outer = type.outer();
    if (outer != null) {
      outer.addNested(type);
      nestedNames.add(type.name());
    } else {
      addNamespace(type.namespace());
      append(Objects.requireNonNull(namespaces.get(type.namespace())), type.name(), type);
    }
  }

  /** Finds a top-level type. A {@code file} type is seen in its source alone, and wins there. */
  public @Nullable ProgramClass find(String namespace, String name, int arity, Span from) {
    ProgramClass found = null;
    for (ProgramClass type : named(namespace, name)) {
      if (type.arity() == arity
          && isVisible(type, from)
          && (found == null || type.is(Modifier.FILE))) {
        found = type;
      }
    }
    return found;
  }

  public List<ProgramClass> named(String namespace, String name) {
    return namespaces.getOrDefault(namespace, Map.of()).getOrDefault(name, List.of());
  }

  @SuppressWarnings("ReferenceEquality") // Two sources may have the same name and text.
  static boolean isVisible(ProgramClass type, Span from) {
    return !type.is(Modifier.FILE) || type.place().source() == from.source();
  }

  Set<String> typeNames(String namespace) {
    return namespaces.getOrDefault(namespace, Map.of()).keySet();
  }

  /** Tells whether any nested type has a name, which spares most names a search of ancestors. */
  boolean isNestedName(String name) {
    return nestedNames.contains(name);
  }

  public void addExtensionMethod(MethodInfo method) {
    append(extensionMethods, method.name(), method);
  }

  Set<String> extensionNames() {
    return extensionMethods.keySet();
  }

  List<MethodInfo> extensionMethods(String name) {
    return extensionMethods.getOrDefault(name, List.of());
  }

  /** Notes that a declaration was unreadable, so that an unknown name may be its fault. */
  public void markDamaged() {
    damaged = true;
  }

  public boolean isDamaged() {
    return damaged;
  }

  private static <T> void append(Map<String, List<T>> byName, String name, T value) {
    byName.putIfAbsent(name, new ArrayList<>(1));
    Objects.requireNonNull(byName.get(name)).add(value);
  }
}
