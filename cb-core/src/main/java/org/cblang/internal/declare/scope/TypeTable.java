package org.cblang.internal.declare.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/** The namespaces, types and extension methods of the program and its shared code, by name. */
public final class TypeTable {
  private final Map<String, Map<String, List<ProgramClass>>> namespaces = new LinkedHashMap<>();
  private final Set<String> nestedNames = new HashSet<>();
  private final Map<String, List<MethodInfo>> extensionMethods = new HashMap<>();
  private final @Nullable TypeTable shared;
  private boolean damaged;

  /** What the {@code global using} directives import, once they are read. */
  final Imports globalImports = new Imports();

  /** The table of the shared code is only read, and loses to this one's own names. */
  public TypeTable(@Nullable TypeTable shared) {
    this.shared = shared;
    if (shared != null) {
      globalImports.addAll(shared.globalImports);
    }
  }

  void addNamespace(String namespace) {
    namespaces.putIfAbsent(namespace, new HashMap<>());
  }

  public boolean hasNamespace(String namespace) {
    return namespaces.containsKey(namespace) || (shared != null && shared.hasNamespace(namespace));
  }

  Set<String> namespaces() {
    return shared == null ? namespaces.keySet() : union(namespaces.keySet(), shared.namespaces());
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
    return found == null && shared != null ? shared.find(namespace, name, arity, from) : found;
  }

  /** Returns the program's own types of a name. */
  public List<ProgramClass> named(String namespace, String name) {
    return namespaces.getOrDefault(namespace, Map.of()).getOrDefault(name, List.of());
  }

  @SuppressWarnings("ReferenceEquality") // Two sources may have the same name and text.
  static boolean isVisible(ProgramClass type, Span from) {
    return !type.is(Modifier.FILE) || type.place().source() == from.source();
  }

  Set<String> typeNames(String namespace) {
    Set<String> own = namespaces.getOrDefault(namespace, Map.of()).keySet();
    return shared == null ? own : union(own, shared.typeNames(namespace));
  }

  /** Tells whether any nested type has a name, which spares most names a search of ancestors. */
  boolean isNestedName(String name) {
    return nestedNames.contains(name) || (shared != null && shared.isNestedName(name));
  }

  public void addExtensionMethod(MethodInfo method) {
    append(extensionMethods, method.name(), method);
  }

  Set<String> extensionNames() {
    return shared == null
        ? extensionMethods.keySet()
        : union(extensionMethods.keySet(), shared.extensionNames());
  }

  List<MethodInfo> extensionMethods(String name) {
    List<MethodInfo> own = extensionMethods.getOrDefault(name, List.of());
    if (shared == null) {
      return own;
    }
    List<MethodInfo> all = new ArrayList<>(own);
    all.addAll(shared.extensionMethods(name));
    return all;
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

  private static Set<String> union(Set<String> first, Set<String> second) {
    Set<String> all = new LinkedHashSet<>(first);
    all.addAll(second);
    return all;
  }
}
