package org.cblang.internal.declare.scope;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.cblang.internal.model.DynamicType;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.report.Diagnostics;
import org.cblang.internal.resolve.Resolver;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/**
 * Finds the namespace or type that a simple name means (standard, 7.8.1). Within one scope the
 * program's names win, then the host's, then the library's, so that neither of those can break a
 * program by growing.
 */
final class TypeLookup {
  private final Resolver resolver;
  private final Environment environment;
  private final TypeTable table;
  private final NestedTypes nested;

  TypeLookup(Resolver resolver, TypeTable table, NestedTypes nested) {
    this.resolver = resolver;
    this.environment = resolver.environment;
    this.table = table;
    this.nested = nested;
  }

  /** Reports nothing but an ambiguity, and that only if it is given a place to. */
  @Nullable NamespaceOrType find(
      String name, int arity, TypeScope scope, Span span, @Nullable Diagnostics diagnostics) {
    Type member = findInTypes(name, arity, scope, span);
    if (member != null) {
      return NamespaceOrType.ofType(member);
    }
    for (NamespaceScope level = scope.namespace; level != null; level = level.outer) {
      resolver.meter.charge(level.imports.searchCost(), span);
      ProgramClass declared = table.find(level.name, name, arity, span);
      Imports.Target alias = arity == 0 ? level.imports.aliases.get(name) : null;
      if (declared != null && alias != null && diagnostics != null) {
        diagnostics.report(
            NameProblem.AMBIGUOUS_NAME, span, name, declared.fullName(), "using " + name);
        return NamespaceOrType.ERROR;
      }
      if (declared != null) {
        return NamespaceOrType.ofType(ClassType.of(declared));
      }
      String qualified = NamespaceScope.qualify(level.name, name);
      if (arity == 0 && table.hasNamespace(qualified)) {
        return NamespaceOrType.ofNamespace(qualified);
      }
      if (alias != null) {
        return alias.get();
      }
      Type imported = importedFromProgram(name, arity, level.imports, scope, span, diagnostics);
      Type type = imported != null ? imported : fromEnvironment(name, arity, level);
      if (type != null) {
        return NamespaceOrType.ofType(type);
      }
      if (arity == 0 && environment.hasNamespace(qualified)) {
        return NamespaceOrType.ofNamespace(qualified);
      }
    }
    boolean isDynamic = arity == 0 && name.equals(DynamicType.NAME) && resolver.twins.exist();
    return isDynamic ? NamespaceOrType.ofType(DynamicType.TYPE) : null;
  }

  boolean hasNamespace(String namespace) {
    return table.hasNamespace(namespace) || environment.hasNamespace(namespace);
  }

  @Nullable Type findInNamespace(String namespace, String name, int arity, TypeScope scope) {
    ProgramClass declared = table.find(namespace, name, arity, scope.namespace.span);
    return declared != null ? ClassType.of(declared) : environment.findType(namespace, name, arity);
  }

  private @Nullable Type findInTypes(String name, int arity, TypeScope scope, Span span) {
    Type found = arity == 0 ? typeParameter(scope.methodTypeParameters, 0, name, span) : null;
    boolean isInBody = !scope.isHeader;
    for (ProgramClass around = scope.type();
        found == null && around != null;
        around = around.outer()) {
      List<TypeVariable> parameters = around.typeParameters();
      found =
          arity == 0
              ? typeParameter(parameters, parameters.size() - around.arity(), name, span)
              : null;
      if (found == null && isInBody) {
        found = accessibleNested(around.selfType(), name, arity, scope);
      }
      isInBody = true;
    }
    return found;
  }

  private @Nullable Type typeParameter(
      List<TypeVariable> parameters, int first, String name, Span span) {
    resolver.meter.charge(parameters.size() / 8, span);
    for (int i = first; i < parameters.size(); i++) {
      if (parameters.get(i).toString().equals(name)) {
        return parameters.get(i);
      }
    }
    return null;
  }

  private @Nullable Type accessibleNested(
      ClassType outer, String name, int arity, TypeScope scope) {
    ClassType found = nested.find(outer, name, arity, scope);
    return found != null && nested.isAccessible(found, scope) ? found : null;
  }

  private @Nullable Type importedFromProgram(
      String name,
      int arity,
      Imports imports,
      TypeScope scope,
      Span span,
      @Nullable Diagnostics diagnostics) {
    List<Type> found = new ArrayList<>(0);
    for (String namespace : imports.namespaces) {
      ProgramClass declared = table.find(namespace, name, arity, span);
      if (declared != null) {
        found.add(ClassType.of(declared));
      }
    }
    for (int i = 0; i < imports.staticTypes.size() && table.isNestedName(name); i++) {
      Type outer = imports.staticTypes.get(i).get().type();
      Type member =
          outer instanceof ClassType named && named.symbol() instanceof ProgramClass
              ? accessibleNested(named, name, arity, scope)
              : null;
      if (member != null && !found.contains(member)) {
        found.add(member);
      }
    }
    if (found.size() > 1 && diagnostics != null) {
      diagnostics.report(
          NameProblem.AMBIGUOUS_NAME, span, name, fullName(found.get(0)), fullName(found.get(1)));
      return BuiltinType.ERROR;
    }
    return found.isEmpty() ? null : found.get(0);
  }

  private static String fullName(Type type) {
    return ((ClassType) type).symbol().fullName().replace('+', '.');
  }

  private @Nullable Type fromEnvironment(String name, int arity, NamespaceScope level) {
    Type found = environment.findType(level.name, name, arity);
    for (Iterator<String> imported = level.imports.namespaces.iterator();
        found == null && imported.hasNext(); ) {
      found = environment.findType(imported.next(), name, arity);
    }
    return found;
  }
}
