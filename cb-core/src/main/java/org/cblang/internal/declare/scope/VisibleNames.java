package org.cblang.internal.declare.scope;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.DynamicType;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.resolve.Resolver;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;

/**
 * Lists the names that may mean a type or a namespace at a place. Only a look-up tells which do:
 * some are hidden or inaccessible.
 */
public final class VisibleNames {
  private final Resolver resolver;
  private final TypeTable table;

  VisibleNames(Resolver resolver, TypeTable table) {
    this.resolver = resolver;
    this.table = table;
  }

  /** Returns the names that need no qualifier. */
  public List<String> at(TypeScope scope) {
    List<String> names = importedTypes(scope);
    names.add(DynamicType.NAME);
    for (NamespaceScope level = scope.namespace; level != null; level = level.outer) {
      names.addAll(namespacesIn(level.name));
    }
    for (TypeVariable parameter : scope.methodTypeParameters) {
      names.add(parameter.toString());
    }
    for (ProgramClass around = scope.type(); around != null; around = around.outer()) {
      for (TypeVariable parameter : around.ownTypeParameters()) {
        names.add(parameter.toString());
      }
      names.addAll(nestedIn(around.selfType()));
    }
    for (Type imported : ImportedMembers.staticImports(resolver, scope)) {
      names.addAll(nestedIn(imported));
    }
    return names;
  }

  /** Returns the aliases, and the types of the enclosing and the imported namespaces. */
  List<String> importedTypes(TypeScope scope) {
    List<String> names = new ArrayList<>();
    for (NamespaceScope level = scope.namespace; level != null; level = level.outer) {
      names.addAll(typesIn(level.name));
      names.addAll(level.imports.aliases.keySet());
      for (String namespace : level.imports.namespaces) {
        names.addAll(typesIn(namespace));
      }
    }
    return names;
  }

  public List<String> typesIn(String namespace) {
    List<String> names = new ArrayList<>(table.typeNames(namespace));
    names.addAll(resolver.environment.typeNames(namespace));
    return names;
  }

  /** Returns the last parts of the namespaces that are directly in one. */
  public Set<String> namespacesIn(String namespace) {
    String prefix = namespace.isEmpty() ? "" : namespace + ".";
    Set<String> names = new HashSet<>();
    for (String full : allNamespaces()) {
      if (full.startsWith(prefix) && !full.isEmpty()) {
        int dot = full.indexOf('.', prefix.length());
        names.add(full.substring(prefix.length(), dot < 0 ? full.length() : dot));
      }
    }
    return names;
  }

  public List<String> nestedIn(Type type) {
    List<String> names = new ArrayList<>();
    for (Type level : resolver.lookup.levels(type)) {
      ClassInfo info = ClassInfo.of(level);
      Class<?> javaClass = info == null ? null : info.javaClass();
      if (info instanceof ProgramClass declared) {
        names.addAll(declared.nestedNames());
      } else if (javaClass != null) {
        for (Class<?> nested : javaClass.getClasses()) {
          names.add(nested.getSimpleName());
        }
      }
    }
    return names;
  }

  /** Returns the names of all extension methods, imported or not. */
  public Set<String> extensionMethods() {
    Set<String> names = new HashSet<>(table.extensionNames());
    names.addAll(resolver.environment.extensionNames(""));
    for (String namespace : resolver.environment.namespaces()) {
      names.addAll(resolver.environment.extensionNames(namespace));
    }
    return names;
  }

  List<String> allNamespaces() {
    List<String> all = new ArrayList<>(table.namespaces());
    all.addAll(resolver.environment.namespaces());
    return all;
  }
}
