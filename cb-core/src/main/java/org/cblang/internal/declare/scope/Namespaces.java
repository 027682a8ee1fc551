package org.cblang.internal.declare.scope;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.ArrayTypeName;
import org.cblang.ast.CompilationUnit;
import org.cblang.ast.Identifier;
import org.cblang.ast.NamespaceDeclaration;
import org.cblang.ast.NullableTypeName;
import org.cblang.ast.TypeName;
import org.cblang.ast.UsingDirective;
import org.cblang.diagnostic.Fix;
import org.cblang.internal.model.Absence;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.report.Diagnostics;
import org.cblang.internal.resolve.Resolver;
import org.cblang.language.Feature;
import org.jspecify.annotations.Nullable;

/** Makes the scopes of sources and namespaces, and reads their {@code using} directives. */
public final class Namespaces {
  /** Those of a new .NET project that the library has. */
  private static final List<String> IMPLICIT_USINGS =
      List.of("System", "System.Collections.Generic", "System.Linq");

  private final Resolver resolver;
  private final TypeTable table;
  private final TypeResolver types;
  private final Diagnostics diagnostics;
  private final List<NamespaceScope> bodies = new ArrayList<>();
  private final List<Imports.Target> targets = new ArrayList<>();

  public Namespaces(
      Resolver resolver, TypeTable table, TypeResolver types, Diagnostics diagnostics) {
    this.resolver = resolver;
    this.table = table;
    this.types = types;
    this.diagnostics = diagnostics;
  }

  public TypeScope enter(CompilationUnit unit) {
    return enter(new NamespaceScope("", null, unit.span()), unit.usings());
  }

  public TypeScope enter(NamespaceDeclaration declaration, TypeScope outer) {
    NamespaceScope scope = outer.namespace;
    for (Identifier part : declaration.parts()) {
      resolver.meter.charge(scope.name.length(), part.span());
      scope =
          new NamespaceScope(NamespaceScope.qualify(scope.name, part.text()), scope, part.span());
      table.addNamespace(scope.name);
    }
    return enter(scope, declaration.usings());
  }

  private TypeScope enter(NamespaceScope scope, List<UsingDirective> usings) {
    scope.usings = usings;
    bodies.add(scope);
    return new TypeScope(scope);
  }

  /** Reads every directive, once all namespaces and types have their names. */
  public void readUsings() {
    Imports global = table.globalImports;
    for (NamespaceScope body : bodies) {

      for (UsingDirective using : body.usings) {

        if (using.isGlobal()) {
          read(using, body, global);
        }
      }
    }
    for (NamespaceScope body : bodies) {
      Imports imports = body.imports;
      if (body.outer == null && global.size() > 0) {
        resolver.meter.charge(global.size(), body.span);
        imports.addAll(global);
      }
      for (UsingDirective using : body.usings) {
        if (!using.isGlobal()) {
          read(using, body, imports);
        }
      }
      if (body.outer == null && resolver.language.has(Feature.IMPLICIT_USINGS)) {
        imports.namespaces.addAll(IMPLICIT_USINGS);
      }
    }
  }

  /** Imports the whole library, as a snippet does. */
  public void importLibrary(TypeScope scope) {
    scope.namespace.imports.namespaces.addAll(resolver.environment.namespaces());
  }

  /** Returns the one scope of the code that several sources have outside their classes. */
  public TypeScope merge(List<TypeScope> sources) {
    if (sources.size() == 1) {
      return sources.get(0);
    }
    NamespaceScope merged = sources.get(0).namespace.withoutImports();
    for (TypeScope source : sources) {
      merged.imports.addAll(source.namespace.imports);
    }
    return new TypeScope(merged);
  }

  /** Resolves the aliases and static imports that nothing has used yet, to report their errors. */
  public void resolveTargets() {
    for (Imports.Target target : targets) {
      target.get();
    }
  }

  private void read(UsingDirective using, NamespaceScope scope, Imports imports) {
    TypeName name = using.target();
    if (name == null) {
      importNamespace(using, scope, imports);
      return;
    }
    boolean isComposed = name instanceof NullableTypeName || name instanceof ArrayTypeName;
    if (using.isStatic() && isComposed) {
      invalid(using, "must name a class, struct or enum");
    }
    Imports.Target target = new LazyTarget(name, using.isStatic(), scope);
    targets.add(target);
    Identifier alias = using.alias();
    if (alias == null) {
      imports.staticTypes.add(target);
    } else if (using.isStatic()) {
      invalid(using, "cannot be both static and an alias");
    } else if (imports.aliases.putIfAbsent(alias.text(), target) != null) {
      invalid(using, "repeats the alias '" + alias.text() + "'");
    }
  }

  private void importNamespace(UsingDirective using, NamespaceScope scope, Imports imports) {
    String name = using.namespace();
    String found = findNamespace(name, scope);
    if (found != null) {
      imports.namespaces.add(found);
      return;
    }
    Absence absence = resolver.environment.absence(name);
    if (absence == null) {
      reportUnknown(using, scope);
    } else if (resolver.language.has(Feature.IMPLICIT_USINGS) && !isType(name, scope)) {
      // Editors add such directives unasked. Whatever is used from one is refused by name.
      return;
    } else {
      diagnostics.absent(absence, using.span(), name);
    }
    table.markDamaged();
  }

  private @Nullable String findNamespace(String name, NamespaceScope scope) {
    int dot = name.indexOf('.');
    String first = dot < 0 ? name : name.substring(0, dot);
    for (NamespaceScope level = scope; level != null; level = level.outer) {
      resolver.meter.charge(1, level.span);
      String candidate = NamespaceScope.qualify(level.name, name);
      Imports.Target alias = level.equals(scope) ? null : level.imports.aliases.get(first);
      if (alias != null && alias.get().namespace() != null) {
        candidate = alias.get().namespace() + name.substring(first.length());
      }
      if (types.hasNamespace(candidate)) {
        return candidate;
      }
    }
    return null;
  }

  private void reportUnknown(UsingDirective using, NamespaceScope scope) {
    String name = using.namespace();
    if (resolver.language.has(Feature.IMPLICIT_USINGS) && isType(name, scope)) {
      String meant = "using static " + name + ";";
      Fix fix = Fix.replace(using.span(), (using.isGlobal() ? "global " : "") + meant);
      diagnostics.reportWithFix(
          NameProblem.UNKNOWN_NAMESPACE,
          using.span(),
          "it is a type; write '" + meant + "'",
          fix,
          name);
      return;
    }
    List<String> known = new ArrayList<>(resolver.environment.namespaces());
    if (diagnostics.wantsSuggestions()) {
      known.addAll(table.namespaces());
    }
    diagnostics.reportMisspelt(NameProblem.UNKNOWN_NAMESPACE, using.span(), name, known, name);
  }

  private boolean isType(String name, NamespaceScope scope) {
    int dot = name.lastIndexOf('.');
    String namespace = name.substring(0, Math.max(dot, 0));
    return types.findInNamespace(namespace, name.substring(dot + 1), 0, new TypeScope(scope))
        != null;
  }

  private void invalid(UsingDirective using, String why) {
    diagnostics.report(DeclarationProblem.INVALID_USING, using.span(), why);
  }

  private final class LazyTarget implements Imports.Target {
    private final TypeName name;
    private final boolean needsType;
    private final TypeScope scope;
    private @Nullable NamespaceOrType resolved;
    private boolean isResolving;

    LazyTarget(TypeName name, boolean needsType, NamespaceScope scope) {
      this.name = name;
      this.needsType = needsType;
      this.scope = new TypeScope(scope.withoutImports());
    }

    @Override
    public NamespaceOrType get() {
      if (resolved != null) {
        return resolved;
      }
      if (isResolving) {
        if (!needsType) {
          diagnostics.report(DeclarationProblem.INVALID_USING, name.span(), "depends on itself");
        }
        return NamespaceOrType.ERROR;
      }
      isResolving = true;
      resolved =
          needsType
              ? new NamespaceOrType(null, types.resolve(name, scope, diagnostics))
              : types.resolveAlias(name, scope, diagnostics);
      return resolved;
    }
  }
}
