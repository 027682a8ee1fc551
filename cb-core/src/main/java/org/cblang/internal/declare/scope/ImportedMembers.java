package org.cblang.internal.declare.scope;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.resolve.Access;
import org.cblang.internal.resolve.Resolver;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/** Finds the members that namespaces and {@code using static} bring into scope. */
final class ImportedMembers {
  private ImportedMembers() {}

  static List<Type> staticImports(Resolver resolver, TypeScope scope) {
    List<Type> types = new ArrayList<>(0);
    for (NamespaceScope level = scope.namespace; level != null; level = level.outer) {
      if (!level.imports.staticTypes.isEmpty()) {
        resolver.meter.charge(level.imports.searchCost(), level.span);
        types.addAll(staticTypes(level));
      }
    }
    return types;
  }

  /** Returns the sets of candidates that a call tries in turn (standard, 12.8.10.3). */
  static List<List<MethodInfo>> extensionMethods(
      Resolver resolver, TypeTable table, String name, TypeScope scope) {
    List<List<MethodInfo>> sets = new ArrayList<>(1);
    List<MethodInfo> declared = table.extensionMethods(name);
    for (NamespaceScope level = scope.namespace; level != null; level = level.outer) {
      resolver.meter.charge(declared.size() + level.imports.searchCost(), level.span);
      List<MethodInfo> own = new ArrayList<>(0);
      Set<MethodInfo> imported = new LinkedHashSet<>();
      Set<Type> staticTypes = staticTypes(level);
      for (MethodInfo method : declared) {
        ProgramClass owner = Objects.requireNonNull(ProgramClass.of(method.owner()));
        if (!TypeTable.isVisible(owner, level.span)
            || !Access.allows(method.modifiers(), method.owner(), scope.type(), null)) {
          continue;
        }
        if (owner.namespace().equals(level.name)) {
          own.add(method);
        } else if (level.imports.namespaces.contains(owner.namespace())
            || staticTypes.contains(method.owner())) {
          imported.add(method);
        }
      }
      imported.addAll(resolver.environment.extensionMethods(level.name, name));
      for (String namespace : level.imports.namespaces) {
        imported.addAll(resolver.environment.extensionMethods(namespace, name));
      }
      for (Type type : staticTypes) {
        addLibraryExtensions(resolver.environment, type, name, imported);
      }
      if (!own.isEmpty()) {
        sets.add(own);
      }
      if (!imported.isEmpty()) {
        sets.add(new ArrayList<>(imported));
      }
    }
    return sets;
  }

  private static void addLibraryExtensions(
      Environment environment, Type type, String name, Set<MethodInfo> found) {
    if (ProgramClass.of(type) == null) {
      for (MemberInfo member : environment.members(type, name)) {
        if (member instanceof MethodInfo method && method.has(MethodInfo.Trait.EXTENSION)) {
          found.add(method);
        }
      }
    }
  }

  private static Set<Type> staticTypes(NamespaceScope level) {
    if (level.imports.staticTypes.isEmpty()) {
      return Set.of();
    }
    Set<Type> types = new LinkedHashSet<>();
    for (Imports.Target target : level.imports.staticTypes) {
      Type type = target.get().type();
      if (type != null && type != BuiltinType.ERROR) {
        types.add(type);
      }
    }
    return types;
  }
}
