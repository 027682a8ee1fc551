package org.cblang.internal.bind.access;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.NameExpression;
import org.cblang.ast.TypeName;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.BindingListener;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.Local;
import org.cblang.internal.bind.Qualifier;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundGlobal;
import org.cblang.internal.bound.BoundNamespace;
import org.cblang.internal.bound.BoundThis;
import org.cblang.internal.bound.BoundTypeName;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.problem.CallProblem;
import org.cblang.internal.problem.HostProblem;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.resolve.Access;
import org.cblang.internal.resolve.FoundMember;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.GlobalSymbol;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Binds simple names (standard, 12.8.4). The result may be a type, a namespace, a method group or
 * an unread variable.
 */
public final class Names {
  private final Binder binder;

  public Names(Binder binder) {
    this.binder = binder;
  }

  /**
   * Returns the variable that a name stands for if it is {@linkplain Local#ifOrdinary ordinary},
   * and this function's own. Most names do. Null leaves it to {@link #find}.
   */
  public static @Nullable BoundVariable ordinaryLocal(Binder binder, NameExpression name) {
    Local local = binder.scope.find(name.name());
    Variable variable =
        local == null || local.owner() != binder.function() ? null : local.ifOrdinary();
    return variable == null
            || name.isGlobal()
            || !name.typeArguments().isEmpty()
            || binder.compilation.listener() != null
        ? null
        : variable.at(name.span());
  }

  public BoundExpression bind(NameExpression expression, Use use) {
    BoundExpression found = find(expression, use);
    return found != null ? found : new UnknownNames(binder).simple(expression, use);
  }

  /** Returns null, and reports nothing, if the name means nothing here. */
  public @Nullable BoundExpression find(NameExpression expression, Use use) {
    BoundExpression found = lookUp(expression, use);
    BindingListener listener = binder.compilation.listener();
    if (listener != null) {
      listener.name(binder, expression, found);
    }
    return found;
  }

  private @Nullable BoundExpression lookUp(NameExpression expression, Use use) {
    if (expression.isGlobal()) {
      return typeOrNamespace(expression, binder.typeScope.global());
    }
    BoundExpression found = local(expression, use);
    if (found == null && !binder.has(Rule.QUALIFIED_MEMBERS)) {
      found = member(expression, use);
      if (found != null && use != Use.CALL && binder.has(Feature.PATTERNS)) {
        binder.function().noteOuterName(expression, binder.scope);
      }
    }
    return found != null ? found : outsideClasses(expression, use);
  }

  /** Binds {@code this}. */
  public BoundExpression self(Span span) {
    if (binder.self != Binder.Self.PRESENT || isOutsideClasses()) {
      return binder.error(NameProblem.NO_THIS, span);
    }
    if (binder.owner().kind() == TypeKind.STRUCT && binder.function().enclosing() != null) {
      return binder.errorWithHint(
          CallProblem.CANNOT_CAPTURE,
          span,
          "copy what you need to a local first",
          span.text(),
          "it needs the 'this' of a struct");
    }
    return new BoundThis(span, binder.owner().selfType());
  }

  private boolean isOutsideClasses() {
    return binder.owner().equals(binder.compilation.declarations().functions())
        && !binder.has(Feature.NAMESPACES);
  }

  private @Nullable BoundExpression local(NameExpression expression, Use use) {
    String name = expression.name();
    Span span = expression.span();
    if (use == Use.CALL && !binder.has(Feature.LOCAL_FUNCTIONS)) {
      List<MethodInfo> functions = binder.scope.separateFunctions(name);
      if (!functions.isEmpty() || binder.has(Rule.SEPARATE_FUNCTION_NAMES)) {
        return functions.isEmpty() ? null : functions(expression, functions);
      }
    }
    Local local = binder.scope.find(name);
    if (local == null || !binder.function().sees(local.owner())) {
      return null;
    }
    if (local.function() != null) {
      return functions(expression, List.of(local.function()));
    }
    Variable variable = local.variable();
    if (!expression.typeArguments().isEmpty()
        || (variable != null && prefersField(variable, use))) {
      return null;
    }
    if (variable == null) {
      return binder.error(NameProblem.USED_BEFORE_DECLARATION, span, name);
    }
    if (local.owner() != binder.function()
        && variable.constant() == null
        && binder.self != Binder.Self.NAMED_ONLY) {
      if (!binder.environment().accessibleType(variable.type()).equals(variable.type())) {
        return binder.error(HostProblem.INACCESSIBLE_TYPE, span, variable.type());
      }
      if (variable.refKind() != RefKind.NONE || !binder.function().captures(local.owner())) {
        return binder.error(
            CallProblem.CANNOT_CAPTURE,
            span,
            name,
            variable.refKind() != RefKind.NONE
                ? "it is a reference, which a lambda or local function cannot keep"
                : "this function is static");
      }
    }
    BoundExpression value = variable.at(span);
    for (String property : local.path()) {
      value = new Members(binder).read(span, value, property);
    }
    return local.isRangeVariable() && use == Use.ASSIGN && !value.isError()
        ? Bound.retype(value, value.type())
        : value;
  }

  private BoundExpression functions(NameExpression name, List<MethodInfo> functions) {
    List<MethodInstance> methods = new ArrayList<>(functions.size());
    for (MethodInfo function : functions) {
      methods.add(
          new MethodInstance(
              function,
              function.kind() == MethodInfo.Kind.LOCAL_FUNCTION
                  ? binder.owner().selfType()
                  : function.owner()));
    }
    return new MethodGroup(
            binder,
            name.span(),
            Qualifier.of(methods.get(0).owner()),
            name.name(),
            methods,
            typeArguments(name.typeArguments()),
            false)
        .node();
  }

  List<Type> typeArguments(List<TypeName> names) {
    List<Type> types = names.isEmpty() ? List.of() : new ArrayList<>(names.size());
    for (TypeName name : names) {
      types.add(binder.type(name));
    }
    return types;
  }

  private boolean prefersField(Variable variable, Use use) {
    MethodInfo method = binder.function().method();
    if (use != Use.ASSIGN
        || variable.origin() != Variable.Origin.PARAMETER
        || !binder.has(Rule.CONSTRUCTOR_TARGETS_PREFER_FIELDS)
        || method == null
        || !method.isConstructor()) {
      return false;
    }
    List<FoundMember> found =
        binder.resolver.lookup.find(
            binder.owner().selfType(), variable.name(), binder.owner(), null, false);
    return !found.isEmpty() && found.get(0).member() instanceof FieldInfo;
  }

  private @Nullable BoundExpression member(NameExpression expression, Use use) {
    Span span = expression.span();
    String name = expression.name();
    for (ProgramClass around = binder.owner();
        around != null && !isOutsideClasses();
        around = around.outer()) {
      List<FoundMember> found =
          Members.withArity(
              binder.resolver.lookup.find(
                  around.selfType(), name, binder.owner(), null, use == Use.CALL),
              expression.typeArguments().size());
      if (found.isEmpty() || isHiddenByType(around, found.get(0), expression, use)) {
        FieldInfo parameter =
            found.isEmpty() && expression.typeArguments().isEmpty()
                ? binder.compilation.capturedParameter(around, name)
                : null;
        if (parameter != null) {
          found = List.of(new FoundMember(parameter, around.selfType()));
        } else if (declaresType(around, expression)) {
          return null;
        } else {
          continue;
        }
      }
      if (use == Use.CALL
          && !found.get(0).member().isStatic()
          && binder.has(Rule.QUALIFIED_INSTANCE_CALLS)) {
        return new UnknownNames(binder).needsQualifier(span, found.get(0).member());
      }
      boolean hasThis = binder.self == Binder.Self.PRESENT && around.equals(binder.owner());
      Qualifier qualifier =
          new Qualifier(
              around.selfType(),
              hasThis ? new BoundThis(span, around.selfType()) : null,
              true,
              false);
      return new Members(binder)
          .bindFound(
              span, span, qualifier, found, typeArguments(expression.typeArguments()), false);
    }
    return null;
  }

  /** A class's own nested type hides what it inherits under that name. */
  private boolean isHiddenByType(
      ProgramClass type, FoundMember found, NameExpression name, Use use) {
    return use != Use.CALL && !type.equals(ClassInfo.of(found.owner())) && declaresType(type, name);
  }

  private boolean declaresType(ProgramClass type, NameExpression name) {
    for (ProgramClass nested : type.nested(name.name())) {
      if (nested.arity() == name.typeArguments().size() && binder.has(Feature.GENERICS)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable BoundExpression outsideClasses(NameExpression expression, Use use) {
    String name = expression.name();
    Span span = expression.span();
    ProgramClass holder = binder.compilation.declarations().functions();
    if (holder != null
        && !binder.has(Feature.NAMESPACES)
        && !holder.members(name).isEmpty()
        && (use == Use.CALL || !binder.has(Rule.SEPARATE_FUNCTION_NAMES))) {
      List<FoundMember> found = new ArrayList<>();
      for (MemberInfo member : holder.members(name)) {
        found.add(new FoundMember(member, holder.selfType()));
      }
      return new Members(binder)
          .bindFound(span, span, Qualifier.of(holder.selfType()), found, List.of(), false);
    }
    GlobalSymbol global =
        binder.environment().global(name.startsWith("@") ? name.substring(1) : name);
    if (global != null && ProgramClass.of(findType(expression, binder.typeScope)) == null) {
      return new BoundGlobal(span, global);
    }
    List<MethodInfo> library = binder.environment().functions(name);
    if (use == Use.CALL && !library.isEmpty()) {
      return functions(expression, library);
    }
    BoundExpression imported = use == Use.CALL ? imported(expression, use) : null;
    BoundExpression found =
        imported != null ? imported : typeOrNamespace(expression, binder.typeScope);
    found = found != null ? found : imported(expression, use);
    return found == null && !library.isEmpty() && binder.has(Feature.LAMBDAS)
        ? functions(expression, library)
        : found;
  }

  private @Nullable Type findType(NameExpression expression, TypeScope scope) {
    return binder
        .types()
        .findType(
            expression.name(),
            expression.typeArguments().size(),
            scope,
            expression.span(),
            binder.diagnostics);
  }

  private @Nullable BoundExpression typeOrNamespace(NameExpression expression, TypeScope scope) {
    Span span = expression.span();
    Type type = findType(expression, scope);
    if (!expression.typeArguments().isEmpty()) {
      return type == null
          ? null
          : new BoundTypeName(
              span,
              binder
                  .types()
                  .construct(
                      type,
                      expression.typeArguments(),
                      span,
                      binder.typeScope,
                      binder.diagnostics));
    }
    type = type != null ? type : binder.types().findGenericOfHost(expression.name());
    if (type != null) {
      return new BoundTypeName(span, type);
    }
    String namespace = binder.types().findNamespace(expression.name(), scope);
    return namespace == null ? null : new BoundNamespace(span, namespace);
  }

  /** Finds a static member that {@code using static} brings in. */
  private @Nullable BoundExpression imported(NameExpression expression, Use use) {
    List<FoundMember> found = new ArrayList<>(0);
    for (Type type : binder.types().staticImports(binder.typeScope)) {
      for (FoundMember each :
          binder.resolver.lookup.find(
              type, expression.name(), binder.owner(), null, use == Use.CALL)) {
        boolean isExtension =
            each.member() instanceof MethodInfo method && method.has(MethodInfo.Trait.EXTENSION);
        if (each.member().isStatic() && !isExtension && each.owner().equals(type)) {
          found.add(each);
        }
      }
    }
    Span span = expression.span();
    for (FoundMember each : found) {
      if (found.size() > 1 && !(each.member() instanceof MethodInfo)) {
        return binder.error(
            NameProblem.AMBIGUOUS_NAME,
            span,
            expression.name(),
            found.get(0).member(),
            found.get(1).member());
      }
    }
    return found.isEmpty()
        ? null
        : new Members(binder)
            .bindFound(
                span,
                span,
                Qualifier.of(found.get(0).owner()),
                found,
                typeArguments(expression.typeArguments()),
                false);
  }

  /**
   * In {@code Color.X}, a variable {@code Color} of type {@code Color} may be meant, or its type
   * (standard, 12.8.7.2).
   */
  @Nullable Qualifier valueOrItsType(NameExpression bare) {
    Local local = binder.scope.find(bare.name());
    Variable variable = local == null || !local.path().isEmpty() ? null : local.variable();
    if (!bare.typeArguments().isEmpty()
        || bare.isGlobal()
        || (local != null && (variable == null || !mayBeNamed(variable.type(), bare.name())))) {
      return null; // Saves the search for a type on most uses of a local.
    }
    if (variable != null) {
      return namesType(bare, variable.type())
          ? new Qualifier(variable.type(), binder.value(bare), true, false)
          : null;
    }
    for (ProgramClass around = binder.owner();
        around != null && !binder.has(Rule.QUALIFIED_MEMBERS);
        around = around.outer()) {
      List<FoundMember> found =
          binder.resolver.lookup.find(around.selfType(), bare.name(), binder.owner(), null, false);
      if (!found.isEmpty()) {
        MemberInfo member = found.get(0).member();
        MethodInfo getter = member instanceof PropertyInfo property ? property.getter() : null;
        boolean isOpen =
            !(member instanceof PropertyInfo)
                || (getter != null
                    && Access.allows(getter.modifiers(), getter.owner(), binder.owner(), null));
        boolean readable =
            isOpen
                && (member.isStatic()
                    || (binder.self == Binder.Self.PRESENT && around.equals(binder.owner())));
        return member instanceof MethodInfo || !namesType(bare, found.get(0).type())
            ? null
            : new Qualifier(found.get(0).type(), readable ? binder.value(bare) : null, true, false);
      }
    }
    GlobalSymbol global = binder.environment().global(bare.name());
    return global != null && namesType(bare, global.type())
        ? new Qualifier(global.type(), binder.value(bare), true, false)
        : null;
  }

  private boolean namesType(NameExpression bare, Type type) {
    return type.equals(
        binder
            .types()
            .findType(bare.name(), 0, binder.typeScope, bare.span(), binder.diagnostics.trial()));
  }

  private static boolean mayBeNamed(Type type, String name) {
    return type instanceof BuiltinType
        ? Character.isUpperCase(name.charAt(0))
        : type instanceof ClassType named && named.symbol().name().equals(name);
  }
}
