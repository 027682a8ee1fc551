package org.cblang.internal.declare.scope;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.cblang.ast.ArrayTypeName;
import org.cblang.ast.BuiltinTypeName;
import org.cblang.ast.ClassTypeName;
import org.cblang.ast.Identifier;
import org.cblang.ast.NullableTypeName;
import org.cblang.ast.OmittedTypeName;
import org.cblang.ast.TupleElement;
import org.cblang.ast.TupleTypeName;
import org.cblang.ast.TypeName;
import org.cblang.internal.model.Absence;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.Tuples;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.problem.Problem;
import org.cblang.internal.report.Diagnostics;
import org.cblang.internal.resolve.Access;
import org.cblang.internal.resolve.Resolver;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Finds the types that names stand for. What it has reported comes back as {@code ERROR}. */
public final class TypeResolver {
  private final Resolver resolver;
  private final Environment environment;
  private final TypeTable table;
  private final NestedTypes nested;
  private final TypeLookup lookup;
  private final ConstraintChecks constraints;
  private @Nullable TypeNameListener listener;

  public TypeResolver(Resolver resolver, TypeTable table) {
    this.resolver = resolver;
    this.environment = resolver.environment;
    this.table = table;
    this.nested = new NestedTypes(resolver, table);
    this.lookup = new TypeLookup(resolver, table, nested);
    this.constraints = new ConstraintChecks(resolver);
  }

  /** Resolves any type, {@code void} and static classes too. */
  public Type resolve(TypeName name, TypeScope scope, Diagnostics diagnostics) {
    if (name instanceof BuiltinTypeName builtin) {
      if (builtin.type() == BuiltinType.ERROR) {
        diagnostics.noteSyntaxError();
      }
      return builtin.type();
    } else if (name instanceof ClassTypeName named) {
      return Objects.requireNonNull(resolveParts(named, Use.TYPE, scope, diagnostics).type());
    } else if (name instanceof ArrayTypeName array) {
      return array(array, scope, diagnostics);
    } else if (name instanceof NullableTypeName nullable) {
      return nullable(nullable, scope, diagnostics);
    } else if (name instanceof TupleTypeName tuple) {
      return tuple(tuple, scope, diagnostics);
    }
    diagnostics.report(DeclarationProblem.TYPE_ARGUMENT_OMITTED, name.span());
    return BuiltinType.ERROR;
  }

  /** Resolves the type of a variable, a parameter or an element. */
  public Type resolveStorable(TypeName name, TypeScope scope, Diagnostics diagnostics) {
    return checkStorable(resolve(name, scope, diagnostics), name, diagnostics);
  }

  public Type resolveResult(TypeName name, TypeScope scope, Diagnostics diagnostics) {
    Type type = resolve(name, scope, diagnostics);
    return type == BuiltinType.VOID ? type : checkStorable(type, name, diagnostics);
  }

  /** Resolves the operand of {@code typeof}, where {@code List<>} is a type with no arguments. */
  public Type resolveUnbound(TypeName name, TypeScope scope, Diagnostics diagnostics) {
    return name instanceof ClassTypeName named && isUnbound(named)
        ? Objects.requireNonNull(resolveParts(named, Use.UNBOUND, scope, diagnostics).type())
        : resolve(name, scope, diagnostics);
  }

  NamespaceOrType resolveAlias(TypeName name, TypeScope scope, Diagnostics diagnostics) {
    return name instanceof ClassTypeName named
        ? resolveParts(named, Use.ALIAS, scope, diagnostics)
        : new NamespaceOrType(null, resolveStorable(name, scope, diagnostics));
  }

  /** Tells whether a local's type is to be inferred. */
  public boolean isVar(TypeName name, TypeScope scope) {
    if (!(name instanceof ClassTypeName named)
        || named.parts().size() > 1
        || !named.arguments().isEmpty()
        || named.isGlobal()
        || !named.parts().get(0).text().equals("var")
        || resolver.language.has(Rule.NO_INFERRED_LOCALS)) {
      return false;
    }
    NamespaceOrType found = lookup.find("var", 0, scope, name.span(), null);
    return found == null || found.type() == null;
  }

  /**
   * Finds the type that a simple name means, and reports only an ambiguity. A generic type comes
   * back with just the arguments of the types around it.
   */
  public @Nullable Type findType(
      String name, int arity, TypeScope scope, Span span, Diagnostics diagnostics) {
    NamespaceOrType found = lookup.find(name, arity, scope, span, diagnostics);
    return found == null ? null : found.type();
  }

  /** Finds the namespace that a simple name or an alias means. */
  public @Nullable String findNamespace(String name, TypeScope scope) {
    NamespaceOrType found = lookup.find(name, 0, scope, scope.namespace.span, null);
    return found == null ? null : found.namespace();
  }

  /** Tells whether {@code ::}, and no dot, stands between two names. */
  public static boolean isAliasQualified(Span first, Span second) {
    return second.start() - first.end() > 1
        && first.source().text().substring(first.end(), second.start()).strip().equals("::");
  }

  /**
   * Finds the namespace that the name before {@code ::} stands for; null after reporting that it is
   * no such alias (standard, 14.8).
   */
  public @Nullable String findAlias(Identifier name, TypeScope scope, Diagnostics diagnostics) {
    for (NamespaceScope level = scope.namespace; level != null; level = level.outer) {
      Imports.Target alias = level.imports.aliases.get(name.text());
      if (alias != null && alias.get().namespace() != null) {
        return alias.get().namespace();
      }
    }
    diagnostics.reportWithHint(
        NameProblem.NOT_AN_ALIAS,
        name.span(),
        "write '.' before a member, or a lambda such as 'item => item.Name'",
        name.text());
    return null;
  }

  public @Nullable Type findInNamespace(String namespace, String name, int arity, TypeScope scope) {
    return lookup.findInNamespace(namespace, name, arity, scope);
  }

  public boolean hasNamespace(String namespace) {
    return lookup.hasNamespace(namespace);
  }

  /** Finds a type that another declares or inherits, and reports it if it is inaccessible. */
  public @Nullable Type findNested(
      Type outer, Identifier name, int arity, TypeScope scope, Diagnostics diagnostics) {
    if (!(outer instanceof ClassType named)) {
      return null;
    }
    if (!(named.symbol() instanceof ProgramClass)) {
      return arity == 0 ? environment.findNestedType(outer, name.text()) : null;
    }
    ClassType found = nested.find(named, name.text(), arity, scope);
    if (found == null || nested.isAccessible(found, scope)) {
      return found;
    }

    diagnostics.report(
        NameProblem.INACCESSIBLE, name.span(), found, Access.barrier(found.symbol().modifiers()));
    return BuiltinType.ERROR;
  }

  /** Finds a host's generic class by its bare name, as Java reaches its static members. */
  public @Nullable Type findGenericOfHost(String name) {
    Type found = null;
    for (int arity = 1; found == null && arity <= UnknownTypes.MAX_ARITY; arity++) {
      found = environment.findType("", name, arity);
    }
    return found;
  }

  /** Gives a type that was found its own type arguments. */
  public Type construct(
      Type found, List<TypeName> arguments, Span span, TypeScope scope, Diagnostics diagnostics) {
    if (arguments.isEmpty() || !(found instanceof ClassType generic)) {
      return found;
    }
    List<Type> all = new ArrayList<>(generic.arguments());
    for (TypeName argument : arguments) {
      all.add(resolveStorable(argument, scope, diagnostics));
    }
    if (all.contains(BuiltinType.ERROR)) {
      return BuiltinType.ERROR;
    }
    ClassType type = new ClassType(generic.symbol(), all);
    return fits(type, span, diagnostics) && constraints.check(type, span, diagnostics)
        ? type
        : BuiltinType.ERROR;
  }

  /** Returns the types that {@code using static} names, nearest first. */
  public List<Type> staticImports(TypeScope scope) {
    return ImportedMembers.staticImports(resolver, scope);
  }

  /**
   * Returns the accessible extension methods of a name, in one set for each scope, nearest first.
   */
  public List<List<MethodInfo>> extensionMethods(String name, TypeScope scope) {
    return ImportedMembers.extensionMethods(resolver, table, name, scope);
  }

  /** Reports a name that means nothing, unless an unreadable declaration may be to blame. */
  public void reportUnknown(
      Problem problem,
      Span span,
      String name,
      int arity,
      Collection<String> otherCandidates,
      TypeScope scope,
      Diagnostics diagnostics) {
    unknown(diagnostics).explain(problem, span, name, arity, otherCandidates, scope);
  }

  public void reportUnknownInNamespace(String namespace, Identifier name, Diagnostics diagnostics) {
    unknown(diagnostics).inNamespace(namespace, name);
  }

  public void setListener(@Nullable TypeNameListener listener) {
    this.listener = listener;
  }

  public VisibleNames visibleNames() {
    return new VisibleNames(resolver, table);
  }

  /** Says where to ask for a type's parents; null once the types themselves know. */
  public void setPendingBases(@Nullable BaseTypes bases) {
    nested.pendingBases = bases;
  }

  /** Puts off checking type arguments until the matching {@link #releaseConstraints}. */
  public void holdConstraints() {
    constraints.hold();
  }

  public void releaseConstraints() {
    constraints.release();
  }

  private enum Use {
    TYPE,
    UNBOUND,
    ALIAS
  }

  private NamespaceOrType resolveParts(
      ClassTypeName name, Use use, TypeScope scope, Diagnostics diagnostics) {
    NamespaceOrType found = null;
    String path = "";
    for (int i = 0; i < name.parts().size(); i++) {
      Identifier part = name.parts().get(i);
      List<TypeName> arguments = name.argumentsOf(i);
      TypeScope start = name.isGlobal() ? scope.global() : scope;
      if (i == 0
          && name.parts().size() > 1
          && isAliasQualified(part.span(), name.parts().get(1).span())) {
        String aliased = findAlias(part, scope, diagnostics);
        if (aliased == null) {
          return NamespaceOrType.ERROR;
        }
        found = NamespaceOrType.ofNamespace(aliased);
        path = aliased;
        tell(scope, null, part, found);
        continue;
      }
      NamespaceOrType before = found;
      found =
          found == null
              ? lookup.find(part.text(), arguments.size(), start, part.span(), diagnostics)
              : memberOf(found, part, arguments.size(), scope, diagnostics);
      path = NamespaceScope.qualify(path, part.text());
      boolean needsType = i == name.parts().size() - 1 && use != Use.ALIAS;
      if (found == null || (needsType && found.type() == null)) {
        tell(start, before, part, found);
        unknown(diagnostics).type(part.span(), path, arguments.size(), scope);
        return NamespaceOrType.ERROR;
      }
      if (found.type() != null && use != Use.UNBOUND) {
        Type type = construct(found.type(), arguments, name.span(), scope, diagnostics);
        found = new NamespaceOrType(null, type);
      } else if (found.type() instanceof ClassType generic) {
        found = new NamespaceOrType(null, ClassType.of(generic.symbol()));
      }
      tell(start, before, part, found);
      if (found.type() == BuiltinType.ERROR) {
        break;
      }
    }
    return Objects.requireNonNull(found);
  }

  private void tell(
      TypeScope scope,
      @Nullable NamespaceOrType before,
      Identifier name,
      @Nullable NamespaceOrType meaning) {
    if (listener != null) {
      listener.typeName(scope, before, name, meaning);
    }
  }

  private @Nullable NamespaceOrType memberOf(
      NamespaceOrType outer, Identifier name, int arity, TypeScope scope, Diagnostics diagnostics) {
    if (outer.type() != null) {
      return NamespaceOrType.ofType(findNested(outer.type(), name, arity, scope, diagnostics));
    }
    String namespace = Objects.requireNonNull(outer.namespace());
    Type type = findInNamespace(namespace, name.text(), arity, scope);
    String inner = NamespaceScope.qualify(namespace, name.text());
    return type == null && arity == 0 && hasNamespace(inner)
        ? NamespaceOrType.ofNamespace(inner)
        : NamespaceOrType.ofType(type);
  }

  private static boolean isUnbound(ClassTypeName name) {
    boolean omitsAny = false;
    for (int i = 0; i < name.parts().size(); i++) {
      for (TypeName argument : name.argumentsOf(i)) {
        if (!(argument instanceof OmittedTypeName)) {
          return false;
        }
        omitsAny = true;
      }
    }
    return omitsAny;
  }

  private Type array(ArrayTypeName name, TypeScope scope, Diagnostics diagnostics) {
    Type element = resolveStorable(name.element(), scope, diagnostics);
    if (element == BuiltinType.ERROR) {
      return element;
    }
    if (name.rank() > ArrayTypes.MAX_RANK) {
      diagnostics.unsupported(
          name.span(), "arrays of more than " + ArrayTypes.MAX_RANK + " dimensions", null);
      return BuiltinType.ERROR;
    }
    return name.rank() == 1
        ? new ArrayType(element, name.size())
        : ArrayTypes.of(element, name.rank());
  }

  /** The question mark changes only a value type; on any other it is a note to the reader. */
  private Type nullable(NullableTypeName name, TypeScope scope, Diagnostics diagnostics) {
    Type underlying = resolveStorable(name.underlying(), scope, diagnostics);
    if (!TypeFacts.isValueType(underlying)) {
      return underlying;
    }
    ClassInfo nullable = environment.wellKnown(WellKnownType.NULLABLE);
    if (nullable == null || TypeFacts.isNullable(underlying)) {
      diagnostics.report(NameProblem.INVALID_TYPE, name.span(), underlying + "?");
      return BuiltinType.ERROR;
    }
    return new ClassType(nullable, List.of(underlying));
  }

  private Type tuple(TupleTypeName name, TypeScope scope, Diagnostics diagnostics) {
    if (environment.wellKnown(WellKnownType.VALUE_TUPLE) == null) {
      diagnostics.unsupported(name.span(), "tuples", null);
      return BuiltinType.ERROR;
    }
    List<Type> elements = new ArrayList<>();
    for (TupleElement element : name.elements()) {
      elements.add(resolveStorable(element.type(), scope, diagnostics));
    }
    Type tuple = Tuples.of(environment, elements, TupleNames.of(name, diagnostics));
    return !elements.contains(BuiltinType.ERROR) && fits(tuple, name.span(), diagnostics)
        ? tuple
        : BuiltinType.ERROR;
  }

  private static boolean fits(Type type, Span span, Diagnostics diagnostics) {
    if (TypeSize.isTooLarge(type)) {
      diagnostics.report(DeclarationProblem.TYPE_TOO_LARGE, span, TypeSize.MAX);
      return false;
    }
    return true;
  }

  private Type checkStorable(Type type, TypeName name, Diagnostics diagnostics) {
    if (type == BuiltinType.VOID
        || (type instanceof ClassType named
            && named.symbol().modifiers().contains(Modifier.STATIC))) {
      Absence absence = ProgramClass.of(type) == null ? environment.absence(type + "()") : null;
      if (absence != null) {
        diagnostics.unsupported(name.span(), "values of type '" + type + "'", absence.hint());
      } else {
        diagnostics.report(NameProblem.INVALID_TYPE, name.span(), type);
      }
      return BuiltinType.ERROR;
    }
    if (name instanceof ClassTypeName
        && type instanceof BuiltinType
        && TypeFacts.isValueType(type)
        && resolver.language.has(Rule.NO_PRIMITIVE_ALIASES)) {
      diagnostics.excluded(
          Rule.NO_PRIMITIVE_ALIASES,
          name.span(),
          "type '" + name.span().text() + "'; write '" + type + "'");
    }
    return type;
  }

  private UnknownTypes unknown(Diagnostics diagnostics) {
    return new UnknownTypes(resolver, table, lookup, diagnostics);
  }
}
