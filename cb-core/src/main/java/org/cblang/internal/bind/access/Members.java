package org.cblang.internal.bind.access;

import java.util.List;
import java.util.Objects;
import org.cblang.ast.BaseExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.IndexExpression;
import org.cblang.ast.MemberExpression;
import org.cblang.ast.NameExpression;
import org.cblang.ast.ParenthesizedExpression;
import org.cblang.ast.TypeExpression;
import org.cblang.ast.TypeName;
import org.cblang.ast.UnaryExpression;
import org.cblang.ast.UnaryOperator;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.BindingListener;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.HostCollections;
import org.cblang.internal.bind.Qualifier;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.host.DynamicAccess;
import org.cblang.internal.bind.host.TwinMembers;
import org.cblang.internal.bound.BoundArgument;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundLength;
import org.cblang.internal.bound.BoundNamespace;
import org.cblang.internal.bound.BoundProperty;
import org.cblang.internal.bound.BoundThis;
import org.cblang.internal.bound.BoundTypeName;
import org.cblang.internal.declare.scope.TypeResolver;
import org.cblang.internal.hint.Quotes;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.DynamicType;
import org.cblang.internal.model.EventInfo;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.Tuples;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.resolve.FoundMember;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.resolve.MemberLookup;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/**
 * Binds member accesses (standard, 12.8.7). As with a simple name, the result need not be a value
 * yet.
 */
public final class Members {
  private final Binder binder;
  private final MemberLookup lookup;

  public Members(Binder binder) {
    this.binder = binder;
    this.lookup = binder.resolver.lookup;
  }

  /** Binds any expression without reading what it names. */
  public BoundExpression named(Expression expression, Use use) {
    return switch (expression.kind()) {
      case NAME -> new Names(binder).bind((NameExpression) expression, use);
      case MEMBER -> access((MemberExpression) expression, use);
      case INDEX -> new Indexing(binder).bind((IndexExpression) expression, use);
      case TYPE ->
          new BoundTypeName(
              expression.span(),
              binder
                  .types()
                  .resolve(
                      ((TypeExpression) expression).type(), binder.typeScope, binder.diagnostics));
      case PARENTHESIZED ->
          use == Use.ASSIGN
              ? named(((ParenthesizedExpression) expression).inner(), use)
              : binder.operand(expression);
      case THIS, CONDITIONAL_RECEIVER -> binder.operand(expression);
      case UNARY ->
          use == Use.ASSIGN
                  && ((UnaryExpression) expression).operator() == UnaryOperator.NULL_FORGIVING
              ? named(((UnaryExpression) expression).operand(), use)
              : mere(expression);
      default -> mere(expression);
    };
  }

  /** A cast or {@code +x} may bind to a variable itself, which must not make it assignable. */
  private BoundExpression mere(Expression expression) {
    BoundExpression value = binder.operand(expression);
    return switch (value.kind()) {
      case VARIABLE, FIELD, PROPERTY, ELEMENT, GLOBAL, THIS -> Bound.retype(value, value.type());
      default -> value;
    };
  }

  /** Binds what stands before a dot or an index, as a value. */
  BoundExpression receiver(Expression left, Use use) {
    return Binder.settle(
        binder.written(
            left.span(), new Values(binder).read(left.span(), named(left, startUse(left, use)))));
  }

  /** The name that starts an assignment's target is resolved as the target is. */
  private static Use startUse(Expression left, Use use) {
    return use == Use.ASSIGN && !(left instanceof ParenthesizedExpression) ? use : Use.READ;
  }

  /** Returns the qualifier that {@code base} is; null after reporting that there is none. */
  @Nullable Qualifier base(Span span) {
    BoundExpression self = new Names(binder).self(span);
    return self.isError() ? null : new Qualifier(binder.owner().parent(), self, false, true);
  }

  private BoundExpression access(MemberExpression expression, Use use) {
    Expression left = expression.target();
    if (expression.name().text().isEmpty()) {
      binder.diagnostics.noteSyntaxError();
    }
    if (left instanceof NameExpression alias
        && TypeResolver.isAliasQualified(left.span(), expression.name().span())) {
      String aliased =
          binder
              .types()
              .findAlias(
                  new Identifier(left.span(), alias.name()), binder.typeScope, binder.diagnostics);
      return aliased == null
          ? BoundError.of(left.span())
          : inNamespace(new BoundNamespace(left.span(), aliased), expression);
    }
    Qualifier qualifier =
        left instanceof NameExpression bare ? new Names(binder).valueOrItsType(bare) : null;
    if (left instanceof BaseExpression) {
      qualifier = base(left.span());
    } else if (qualifier == null) {
      BoundExpression outer = named(left, startUse(left, use));
      if (outer instanceof BoundNamespace namespace) {
        return inNamespace(namespace, expression);
      }
      qualifier =
          outer instanceof BoundTypeName type
              ? Qualifier.of(type.type())
              : Qualifier.of(
                  Binder.settle(
                      binder.written(left.span(), new Values(binder).read(left.span(), outer))));
    }
    if (qualifier == null) {
      return BoundError.of(left.span());
    }
    BoundExpression member =
        member(expression.span(), qualifier, expression.name(), expression.typeArguments(), use);
    return member instanceof BoundError error && error.children().isEmpty()
        ? BoundError.of(member.span(), qualifier.node(left.span()))
        : member;
  }

  private BoundExpression inNamespace(BoundNamespace namespace, MemberExpression expression) {
    BoundExpression member = lookUp(namespace, expression);
    BindingListener listener = binder.compilation.listener();
    if (listener != null) {
      listener.namespaceMember(binder, namespace.name(), expression.name(), member);
    }
    return member;
  }

  private BoundExpression lookUp(BoundNamespace namespace, MemberExpression expression) {
    Identifier name = expression.name();
    Span span = expression.span();
    Type type =
        binder
            .types()
            .findInNamespace(
                namespace.name(), name.text(), expression.typeArguments().size(), binder.typeScope);
    if (type != null) {
      return constructed(span, type, expression.typeArguments());
    }
    String path = namespace.name() + "." + name.text();
    if (binder.types().hasNamespace(path)) {
      return new BoundNamespace(span, path);
    }
    if (!name.text().isEmpty()) {
      binder.types().reportUnknownInNamespace(namespace.name(), name, binder.diagnostics);
    }
    return BoundError.of(name.span(), namespace);
  }

  private BoundExpression constructed(Span span, Type type, List<TypeName> arguments) {
    return new BoundTypeName(
        span,
        arguments.isEmpty()
            ? type
            : binder
                .types()
                .construct(type, arguments, span, binder.typeScope, binder.diagnostics));
  }

  /** Reads a member of a value by a name that the language supplies. */
  public BoundExpression read(Span span, BoundExpression object, String name) {
    return read(object, new Identifier(span, name));
  }

  /** Reads a field or property of a value. */
  public BoundExpression read(BoundExpression object, Identifier name) {
    return Binder.settle(
        new Values(binder)
            .read(
                name.span(), member(name.span(), Qualifier.of(object), name, List.of(), Use.READ)));
  }

  /** Binds a member of something that has been bound; {@code span} is that of the whole access. */
  public BoundExpression member(
      Span span, Qualifier qualifier, Identifier name, List<TypeName> typeArguments, Use use) {
    BoundExpression member = lookUp(span, qualifier, name, typeArguments, use);
    BindingListener listener = binder.compilation.listener();
    if (listener != null) {
      listener.member(binder, qualifier, name, member);
    }
    return member;
  }

  private BoundExpression lookUp(
      Span span, Qualifier qualifier, Identifier name, List<TypeName> typeArguments, Use use) {
    Type type = qualifier.type();
    BoundExpression object = qualifier.object();
    String text = name.text();
    if (type == BuiltinType.ERROR) {
      return BoundError.of(name.span());
    }
    if (object != null && DynamicType.is(type)) {
      return use == Use.CALL
          ? new MethodGroup(
                  binder,
                  span,
                  qualifier,
                  text,
                  List.of(),
                  new Names(binder).typeArguments(typeArguments),
                  false)
              .node()
          : new DynamicAccess(binder).member(span, object, text);
    }
    BoundExpression twin =
        object != null && HostValues.isHostValue(object)
            ? new TwinMembers(binder).receiverOf(object, text)
            : null;
    if (twin != null && twin != object) {
      return member(span, Qualifier.of(twin), name, typeArguments, use);
    }
    if (type instanceof ArrayType
        && text.equals("Length")
        && object != null
        && !binder.has(Rule.SIZED_ARRAYS)) {
      return new BoundLength(name.span(), HostCollections.uncopied(object));
    }
    if (type instanceof TypeVariable && object == null) {
      return binder.error(NameProblem.NOT_A_VALUE, span, type, "a type parameter");
    }
    int element = object != null && Tuples.isTuple(type) ? Tuples.indexOf(type, text) : -1;
    if (object != null && element >= 0) {
      return Bound.tupleElement(binder, span, object, element);
    }
    List<FoundMember> all =
        type == BuiltinType.NULL
            ? List.of()
            : lookup.find(type, text, binder.owner(), qualifier.through(), use == Use.CALL);
    List<FoundMember> found = withArity(all, typeArguments.size());
    boolean mayExtend = object != null && !qualifier.isBase() && type != BuiltinType.NULL;
    boolean lacksMethod = found.isEmpty() || (use == Use.CALL && !isCallable(found.get(0)));
    if (lacksMethod && mayExtend && hasExtension(Objects.requireNonNull(object), text)) {
      return new MethodGroup(
              binder,
              span,
              qualifier,
              text,
              List.of(),
              new Names(binder).typeArguments(typeArguments),
              true)
          .node();
    }
    BoundExpression habit =
        object != null && typeArguments.isEmpty() && mayBeHosts(object, found)
            ? HostMemberNames.member(binder, span, object, name, found, use)
            : null;
    if (habit != null) {
      return habit;
    }
    boolean prefersType =
        found.isEmpty()
            || (object == null && use != Use.CALL && !qualifier.reaches(found.get(0).member()));
    Type nested =
        prefersType && qualifier.allowsStatic()
            ? binder
                .types()
                .findNested(type, name, typeArguments.size(), binder.typeScope, binder.diagnostics)
            : null;
    if (nested != null) {
      return constructed(span, nested, typeArguments);
    }
    if (found.isEmpty()) {
      return all.isEmpty()
          ? new UnknownNames(binder).member(type, object, name)
          : new UnknownNames(binder).wrongArity(name.span(), text, typeArguments.size());
    }
    MemberInfo namesake = lookup.ambiguousWith(type, found.get(0).member());
    if (namesake != null) {
      binder.diagnostics.report(
          NameProblem.AMBIGUOUS_NAME, name.span(), text, found.get(0).member(), namesake);
    }
    return bindFound(
        span,
        name.span(),
        qualifier,
        found,
        new Names(binder).typeArguments(typeArguments),
        mayExtend);
  }

  private boolean mayBeHosts(BoundExpression object, List<FoundMember> found) {
    return (found.isEmpty() || HostValues.isHostType(object.type()))
        && binder.resolver.twins.exist();
  }

  private static boolean isCallable(FoundMember found) {
    return found.member() instanceof MethodInfo || TypeFacts.is(found.type(), TypeKind.DELEGATE);
  }

  /**
   * Tells whether an extension method of a name might take a value, so that an error is about its
   * arguments.
   */
  public boolean hasExtension(BoundExpression object, String name) {
    if (!binder.has(Feature.GENERAL_PARAMETERS)) {
      return false;
    }
    for (List<MethodInfo> methods : binder.types().extensionMethods(name, binder.typeScope)) {
      for (MethodInfo method : methods) {
        Type receiver = method.parameterTypes().get(0);
        boolean mayTake =
            !Substitution.mentions(receiver, method.typeParameters())
                ? binder.resolver.conversions.isImplicit(object.type(), receiver)
                : !(receiver instanceof ClassType generic)
                    || ArrayTypes.rank(receiver) > 0
                    || derives(object.type(), generic);
        if (mayTake) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean derives(Type type, ClassType generic) {
    for (ClassType supertype : binder.resolver.subtyping.supertypes(type)) {
      if (supertype.symbol().equals(generic.symbol())) {
        return true;
      }
    }
    return false;
  }

  /** With type arguments, a name means only generic methods. */
  static List<FoundMember> withArity(List<FoundMember> found, int arity) {
    return arity == 0 || found.isEmpty() || found.get(0).member() instanceof MethodInfo
        ? found
        : List.of();
  }

  BoundExpression bindFound(
      Span span,
      Span nameSpan,
      Qualifier qualifier,
      List<FoundMember> found,
      List<Type> typeArguments,
      boolean mayExtend) {
    FoundMember first = found.get(0);
    MemberInfo member = first.member();
    if (member instanceof MethodInfo) {
      return new MethodGroup(
              binder,
              span,
              qualifier,
              member.name(),
              FoundMember.methods(found),
              typeArguments,
              mayExtend)
          .node();
    }
    if (!checkReach(nameSpan, qualifier, member)) {
      return BoundError.of(nameSpan);
    }
    BoundExpression receiver = member.isStatic() ? null : qualifier.object();
    if (member instanceof FieldInfo field) {
      return new BoundField(span, first.type(), receiver, first.owner(), field);
    }
    if (member instanceof EventInfo event) {
      return new EventAccess(binder, span, qualifier, event, first.owner()).orItsField();
    }
    return property(span, qualifier, first, List.of());
  }

  BoundExpression property(
      Span span, Qualifier qualifier, FoundMember found, List<BoundArgument> indexes) {
    PropertyInfo property = (PropertyInfo) found.member();
    BoundExpression receiver = property.isStatic() ? null : qualifier.object();
    MethodInstance setter = accessor(qualifier, property.setter(), found.owner());
    return new BoundProperty(
        span,
        found.type(),
        receiver,
        property,
        accessor(qualifier, property.getter(), found.owner()),
        setter,
        indexes,
        qualifier.isBase());
  }

  private @Nullable MethodInstance accessor(
      Qualifier qualifier, @Nullable MethodInfo accessor, Type owner) {
    if (accessor == null) {
      return null;
    }
    MethodInstance instance = new MethodInstance(accessor, owner);
    return qualifier.isBase() ? lookup.implementationIn(qualifier.type(), instance) : instance;
  }

  /** Reports a member that is reached in the wrong way, and tells whether all is well. */
  boolean checkReach(Span span, Qualifier qualifier, MemberInfo member) {
    if (!qualifier.reaches(member) && binder.self != Binder.Self.NAMED_ONLY) {
      binder.diagnostics.reportWithHint(
          member.isStatic() ? NameProblem.NEEDS_CLASS : NameProblem.NEEDS_INSTANCE, span,
          !member.isStatic()
                  ? new NameAdvice(binder).forType(qualifier.type())
                  : member instanceof FieldInfo
                          && member.type().equals(qualifier.type())
                          && binder.has(Feature.LAMBDAS)
                      ? "to ask whether it is that one, write '"
                          + Quotes.of(qualifier.object(), "value")
                          + " == "
                          + qualifier.type()
                          + "."
                          + span.text()
                          + "'"
                      : null,
              member);
      return false;
    }
    return member.isStatic()
        || !(qualifier.object() instanceof BoundThis self)
        || !new Names(binder).self(self.span()).isError();
  }
}
