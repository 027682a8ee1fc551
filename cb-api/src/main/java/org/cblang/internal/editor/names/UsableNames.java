package org.cblang.internal.editor.names;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.cblang.ast.Identifier;
import org.cblang.ast.NameExpression;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.HostCollections;
import org.cblang.internal.bind.Overloaded;
import org.cblang.internal.bind.Qualifier;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.Variables;
import org.cblang.internal.bind.access.Members;
import org.cblang.internal.bind.access.Names;
import org.cblang.internal.bind.access.Use;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundProperty;
import org.cblang.internal.bound.BoundTypeName;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.declare.scope.TypeResolver;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.declare.sources.PrimaryConstructor;
import org.cblang.internal.editor.text.Draft;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.DynamicType;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.Tuples;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.report.Diagnostics;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.resolve.Resolver;
import org.cblang.internal.types.MemberNames;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Collects the names that code at a place may use. Each candidate is bound as a trial, so what is
 * offered cannot differ from what the binder allows.
 */
public final class UsableNames {
  /** No type has more type parameters than {@code Func}. */
  private static final int MAX_ARITY = 17;

  private final Map<String, Symbol> found = new HashMap<>();
  private final TypeResolver types;
  private final Resolver resolver;
  private final Diagnostics diagnostics;
  private final Span place;
  private final boolean hasTypes;
  private boolean needsStorableTypes;

  /** {@code hasTypes} tells whether the grammar can name a type other than by a keyword. */
  public UsableNames(
      Resolver resolver,
      TypeResolver types,
      Diagnostics diagnostics,
      Span place,
      boolean hasTypes) {
    this.resolver = resolver;
    this.types = types;
    this.diagnostics = diagnostics;
    this.place = place;
    this.hasTypes = hasTypes;
  }

  public Map<String, Symbol> found() {
    return found;
  }

  /** Adds the locals, members and functions that need no qualifier. */
  public void addValues(Binder binder, Set<String> beingDeclared) {
    Set<String> names = new HashSet<>(binder.scope.names());
    names.addAll(resolver.environment.globalNames());
    ProgramClass functions = binder.compilation.declarations().functions();
    names.addAll(functions == null ? Set.of() : functions.memberNames());
    for (ProgramClass around = binder.owner(); around != null; around = around.outer()) {
      names.addAll(resolver.lookup.names(around.selfType()));
      PrimaryConstructor primary = binder.compilation.declarations().primaryConstructor(around);
      for (ParameterInfo parameter :
          primary == null ? List.<ParameterInfo>of() : primary.method().parameters()) {
        names.add(parameter.name());
      }
    }
    for (Type imported : types.staticImports(binder.typeScope)) {
      names.addAll(resolver.lookup.names(imported));
    }
    for (String name : names) {
      for (Use use : List.of(Use.READ, Use.CALL)) {
        if (isSpellable(name)
            && !found.containsKey(name)
            && (!beingDeclared.contains(name) || binder.has(Rule.SCOPE_STARTS_AT_DECLARATION))) {
          Binder trial = binder.with(diagnostics.trial());
          BoundExpression meaning = new Names(trial).find(new NameExpression(place, name), use);
          if (meaning != null && isUsable(trial, meaning)) {
            add(name, Symbol.ofSimpleName(trial, name, meaning));
          }
        }
      }
    }
  }

  /** Adds the members, extension methods and nested types that may follow a dot. */
  public void addMembers(Binder binder, Qualifier qualifier) {
    for (String name : memberNames(qualifier)) {
      Binder trial = binder.with(diagnostics.trial());
      BoundExpression meaning = member(trial, qualifier, name, Use.READ);
      if (isUsable(trial, meaning) && !isRefusedChange(trial, qualifier, meaning)) {
        add(name, Symbol.of(trial, name, meaning));
      }
    }
    BoundExpression object = qualifier.object();
    if (object != null
        && !qualifier.isBase()
        && !isUnknown(object.type())
        && binder.has(Feature.GENERAL_PARAMETERS)) {
      for (String name : types.visibleNames().extensionMethods()) {
        List<Overload> overloads =
            found.containsKey(name) ? List.of() : Overload.extensions(binder, object, name);
        if (!overloads.isEmpty()) {
          add(name, Symbol.of(name, overloads, Functions.of(binder)));
        }
      }
    }
    if (qualifier.allowsStatic()) {
      addNestedTypes(binder.typeScope, qualifier.type());
    }
  }

  /**
   * Adds the fields and properties that a pattern may read, or that an initializer may give values.
   */
  public void addStorage(Binder binder, BoundExpression object, Use use) {
    for (String name : memberNames(Qualifier.of(object))) {
      Binder trial = binder.with(diagnostics.trial());
      BoundExpression meaning = member(trial, Qualifier.of(object), name, use);
      if (use == Use.ASSIGN && !isFilledInPlace(meaning)) {
        new Variables(trial).assignable(place, meaning, true);
      } else if (!(meaning instanceof BoundUnconverted)) {
        new Values(trial).read(place, meaning);
      }
      if (!(meaning instanceof BoundUnconverted) && !trial.diagnostics.hasErrors()) {
        add(name, Symbol.of(trial, name, meaning));
      }
    }
  }

  /** A collection needs no setter for {@code Items = { 1, 2 }}. */
  private boolean isFilledInPlace(BoundExpression member) {
    return resolver.language.has(Feature.GENERAL_EXPRESSIONS)
        && member instanceof BoundProperty property
        && property.getter() != null
        && !resolver.lookup.find(member.type(), "Add", null, null, true).isEmpty()
        && TypeFacts.isReferenceType(member.type());
  }

  private static boolean isUnknown(Type type) {
    return TypeFacts.hasError(type) || type == BuiltinType.VOID || DynamicType.is(type);
  }

  private Set<String> memberNames(Qualifier qualifier) {
    Set<String> names = new HashSet<>();
    if (isUnknown(qualifier.type())) {
      return names;
    }
    names.addAll(resolver.lookup.names(qualifier.type()));
    if (qualifier.object() != null && HostValues.isHostValue(qualifier.object())) {
      // A host's BigDecimal is also a decimal, and its Integer an int?.
      for (Type twin : resolver.twins.twinsOf(qualifier.type())) {
        names.addAll(resolver.lookup.names(twin));
      }
      names.addAll(resolver.lookup.names(resolver.nullable(BuiltinType.INT)));
    }
    int elements = Tuples.isTuple(qualifier.type()) ? Tuples.elements(qualifier.type()).size() : 0;
    for (int i = Tuples.MAX_DIRECT; i < elements; i++) {
      names.add("Item" + (i + 1));
    }
    names.removeIf(name -> !isSpellable(name));
    return names;
  }

  private BoundExpression member(Binder trial, Qualifier qualifier, String name, Use use) {
    return new Members(trial).member(place, qualifier, new Identifier(place, name), List.of(), use);
  }

  private boolean isUsable(Binder trial, BoundExpression meaning) {
    boolean isOperator =
        meaning instanceof BoundUnconverted waiting
            && waiting.expression() instanceof Overloaded group
            && group.callable().stream()
                .anyMatch(each -> each.method().kind() == MethodInfo.Kind.OPERATOR);
    return !trial.diagnostics.hasErrors() && !isOperator && !(meaning instanceof BoundTypeName);
  }

  /** A host's collection has its interface's {@code Add}, though no call of it compiles. */
  private boolean isRefusedChange(Binder trial, Qualifier qualifier, BoundExpression meaning) {
    if (meaning instanceof BoundUnconverted waiting
        && waiting.expression() instanceof Overloaded group
        && !group.callable().isEmpty()) {
      HostCollections.checkChange(
          trial, place, qualifier.object(), group.callable().get(0).method());
    }
    return trial.diagnostics.hasErrors();
  }

  /** Adds the types and namespaces that need no qualifier. */
  public void addTypes(TypeScope scope) {
    for (String name :
        hasTypes ? new HashSet<>(types.visibleNames().at(scope)) : Set.<String>of()) {
      addType(name, arity -> types.findType(name, arity, scope, place, diagnostics.trial()));
      String namespace = found.containsKey(name) ? null : types.findNamespace(name, scope);
      if (namespace != null
          && (!needsStorableTypes || resolver.language.has(Feature.QUALIFIED_NAMES))) {
        add(name, Symbol.namespace(namespace));
      }
    }
  }

  public void addNestedTypes(TypeScope scope, Type outer) {
    for (String name : types.visibleNames().nestedIn(outer)) {
      addType(
          name,
          arity ->
              types.findNested(
                  outer, new Identifier(place, name), arity, scope, diagnostics.trial()));
    }
  }

  public void addTypesIn(TypeScope scope, String namespace) {
    for (String name : types.visibleNames().typesIn(namespace)) {
      addType(name, arity -> types.findInNamespace(namespace, name, arity, scope));
    }
    addNamespacesIn(namespace);
  }

  public void addNamespacesIn(String namespace) {
    for (String name : types.visibleNames().namespacesIn(namespace)) {
      add(name, Symbol.namespace(namespace.isEmpty() ? name : namespace + "." + name));
    }
  }

  private void addType(String name, IntFunction<@Nullable Type> lookUp) {
    int most = resolver.language.has(Feature.TYPE_ARGUMENTS) ? MAX_ARITY : 0;
    for (int arity = 0; arity <= most && !found.containsKey(name); arity++) {
      Type type = lookUp.apply(arity);
      if (type != null && type != BuiltinType.ERROR && (!needsStorableTypes || isStorable(type))) {
        add(name, Symbol.of(type));
      }
    }
  }

  /** Leaves out from now on the types that no value has, unless they hold other types. */
  public void needStorableTypes() {
    needsStorableTypes = true;
  }

  private boolean isStorable(Type type) {
    ClassInfo info = ClassInfo.of(type);
    return info == null
        ? !(type instanceof BuiltinType
            && TypeFacts.isValueType(type)
            && resolver.language.has(Rule.NO_PRIMITIVE_ALIASES))
        : !info.is(Modifier.STATIC)
            || (info instanceof ProgramClass own && !own.nestedNames().isEmpty());
  }

  public void add(String name, @Nullable Symbol symbol) {
    if (symbol != null) {
      found.putIfAbsent(name, symbol);
    }
  }

  /** What the compiler makes has a name that no source can write. */
  private static boolean isSpellable(String name) {
    return !name.equals(Draft.PLACEHOLDER)
        && MemberNames.isIdentifier(name.startsWith("@") ? name.substring(1) : name);
  }
}
