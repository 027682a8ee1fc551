package org.cblang.internal.bind.creation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.ast.AnonymousObjectExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.InitializerEntry;
import org.cblang.ast.InitializerExpression;
import org.cblang.ast.NewObjectExpression;
import org.cblang.ast.OmittedTypeName;
import org.cblang.ast.WithExpression;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.HostConverter;
import org.cblang.internal.bind.Qualifier;
import org.cblang.internal.bind.Steps;
import org.cblang.internal.bind.TargetTypedExpression;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.access.Arguments;
import org.cblang.internal.bind.access.ConstructorCalls;
import org.cblang.internal.bind.access.ConstructorCalls.Construction;
import org.cblang.internal.bind.access.Members;
import org.cblang.internal.bind.access.Use;
import org.cblang.internal.bound.BoundArgument;
import org.cblang.internal.bound.BoundAssignment;
import org.cblang.internal.bound.BoundDefault;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundNew;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.TargetTyped;
import org.cblang.internal.hint.Quotes;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.problem.ExpressionProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.Argument;
import org.cblang.internal.resolve.FoundMember;
import org.cblang.internal.resolve.HostValues;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;

/** Binds {@code new} of an object, {@code with}, and anonymous objects (standard, 12.8.16). */
public final class Creations {
  private final Binder binder;

  public Creations(Binder binder) {
    this.binder = binder;
  }

  public BoundExpression object(NewObjectExpression creation) {
    Type type = creation.type() instanceof OmittedTypeName ? null : binder.type(creation.type());
    List<Argument> arguments = new Arguments(binder).bind(creation.arguments());
    return type == null
        ? new Untyped(binder, creation, arguments).node()
        : create(creation.span(), type, arguments, creation.entries());
  }

  BoundExpression create(
      Span span, Type type, List<Argument> arguments, List<InitializerEntry> entries) {
    BoundExpression created = construct(span, type, arguments);
    if (created instanceof BoundNew || created instanceof BoundDefault) {
      checkRequired(span, created, entries);
    }
    return created.isError() || entries.isEmpty() ? created : initialize(created, entries);
  }

  private BoundExpression initialize(BoundExpression created, List<InitializerEntry> entries) {
    Steps steps = new Steps();
    BoundExpression object = steps.temporary(created.type(), created.span()).at(created.span());
    steps.add(new BoundAssignment(created.span(), object, created));
    new Initializers(binder, steps).apply(object, entries, true);
    return steps.before(object);
  }

  private BoundExpression construct(Span span, Type type, List<Argument> arguments) {
    if (type == BuiltinType.ERROR) {
      return Binder.failed(span, Arguments.values(arguments));
    }
    if (TypeFacts.is(type, TypeKind.DELEGATE) && arguments.size() == 1) {
      return delegate(span, type, arguments.get(0).value());
    }
    if (TypeFacts.isNullable(type) && arguments.size() == 1) {
      Converter converter = new Converter(binder);
      return converter.coerce(
          converter.coerce(arguments.get(0).value(), TypeFacts.withoutNullable(type)), type);
    }
    if (type instanceof TypeVariable
        && arguments.isEmpty()
        && binder.resolver.constraints.isCreatable(type)) {
      return new BoundNew(span, type, null, List.of());
    }
    if (arguments.isEmpty() && TypeFacts.isValueType(type) && !hasParameterlessConstructor(type)) {
      return Bound.defaultOf(span, type);
    }
    ClassInfo info = ClassInfo.of(type);
    boolean isAbstract =
        info != null && !info.isHost() && (info.isInterface() || info.is(Modifier.ABSTRACT));
    Construction construction = null;
    if (info != null && isAbstract && (info instanceof ProgramClass || !info.isInterface())) {
      binder.diagnostics.reportWithHint(
          TypeProblem.NOT_INSTANTIABLE,
          span,
          "it is "
              + (info.isInterface()
                  ? "an interface; make one of a class that implements it"
                  : "abstract; make one of a class that derives from it"),
          type);
    } else {
      construction = new ConstructorCalls(binder).choose(span, type, arguments, false);
    }
    return construction == null
        ? Binder.failed(span, Arguments.values(arguments))
        : Values.fromHost(
            new BoundNew(span, type, construction.constructor(), construction.arguments()));
  }

  public boolean hasParameterlessConstructor(Type type) {
    for (MethodInstance constructor : binder.resolver.lookup.constructors(type)) {
      if (constructor.method().parameters().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** {@code new D(d)} makes a delegate that calls {@code d}. */
  private BoundExpression delegate(Span span, Type type, BoundExpression source) {
    BoundExpression function =
        TypeFacts.is(source.type(), TypeKind.DELEGATE)
            ? new Members(binder)
                .member(
                    span,
                    Qualifier.of(Binder.settle(source)),
                    new Identifier(span, MethodInfo.INVOKE),
                    List.of(),
                    Use.CALL)
            : source;
    boolean isFunction =
        function instanceof BoundUnconverted waiting
            && waiting.expression() instanceof TargetTyped.Function;
    return isFunction
        ? new Converter(binder).coerce(function, type)
        : new Converter(binder).mismatch(function, type, TypeProblem.CANNOT_CONVERT, "");
  }

  private void checkRequired(Span span, BoundExpression created, List<InitializerEntry> entries) {
    MethodInstance constructor = created instanceof BoundNew made ? made.constructor() : null;
    if (!binder.has(Feature.GENERAL_MEMBERS)
        || (constructor != null
            && constructor.method().has(MethodInfo.Trait.SETS_REQUIRED_MEMBERS))) {
      return;
    }
    Set<String> settled = null;
    for (ProgramClass level = ProgramClass.of(created.type());
        level != null;
        level = ProgramClass.of(level.parent())) {
      for (MemberInfo member : level.requiredMembers()) {
        if (settled == null) {
          settled = new HashSet<>();
          for (InitializerEntry entry : entries) {
            settled.add(
                entry.member() == null || entry.values().get(0) instanceof InitializerExpression
                    ? ""
                    : entry.member().text());
          }
        }
        if (settled.add(member.name())) {
          binder.diagnostics.report(ExpressionProblem.REQUIRED_MEMBER, span, member);
        }
      }
    }
  }

  public BoundExpression with(WithExpression expression) {
    Span span = expression.span();
    BoundExpression original = binder.value(expression.target());
    Type type = original.type();
    ProgramClass declared = ProgramClass.of(type);
    if (declared != null && declared.has(ProgramClass.Trait.ANONYMOUS)) {
      MethodInstance constructor = binder.resolver.lookup.constructors(type).get(0);
      List<String> names = new ArrayList<>();
      for (ParameterInfo parameter : constructor.method().parameters()) {
        names.add(parameter.name());
      }
      return rebuild(expression, original, names);
    }
    List<String> components = HostValues.components(type);
    if (components != null) {
      return rebuild(expression, original, components);
    }
    BoundExpression copy = original;
    if (!TypeFacts.isValueType(type) && !original.isError()) {
      List<FoundMember> clone =
          binder.resolver.lookup.find(type, MethodInfo.CLONE, binder.owner(), type, true);
      if (clone.isEmpty()) {
        return Binder.failed(
            span, binder.error(ExpressionProblem.NOT_COPYABLE, span, type), original);
      }
      copy =
          new Converter(binder)
              .cast(span, Bound.call(span, original, clone.get(0).asMethod()), type);
    }
    return copy.isError() ? copy : initialize(copy, expression.entries());
  }

  /**
   * An anonymous object or a host's record cannot be changed, so its constructor makes the copy.
   */
  private BoundExpression rebuild(
      WithExpression expression, BoundExpression original, List<String> components) {
    Span span = expression.span();
    Steps steps = new Steps();
    BoundExpression kept = steps.keep(original);
    Map<String, BoundExpression> changed = new HashMap<>();
    for (InitializerEntry entry : expression.entries()) {
      Identifier name = Objects.requireNonNull(entry.member());
      BoundExpression old = HostValues.original(new Members(binder).read(kept, name));
      if (!old.isError() && !components.contains(name.text())) {
        binder.diagnostics.report(
            TypeProblem.NOT_ASSIGNABLE,
            name.span(),
            name.text(),
            "it is no component of the record");
      }
      if (changed.put(
              name.text(),
              steps.keep(
                  new Converter(binder).coerce(binder.operand(entry.values().get(0)), old.type())))
          != null) {
        binder.diagnostics.report(ExpressionProblem.REPEATED_NAME, name.span(), name.text());
      }
    }
    List<Argument> values = new ArrayList<>();
    for (String component : components) {
      BoundExpression value = changed.get(component);
      values.add(
          Argument.of(
              value != null
                  ? Values.fromHost(value)
                  : new Members(binder).read(span, kept, component)));
    }
    return steps.before(construct(span, original.type(), values));
  }

  public BoundExpression anonymous(AnonymousObjectExpression creation) {
    Span span = creation.span();
    Set<String> names = new LinkedHashSet<>();
    List<BoundExpression> values = new ArrayList<>();
    List<Type> types = new ArrayList<>();
    for (InitializerEntry entry : creation.entries()) {
      Expression written = entry.values().get(0);
      String name =
          entry.member() != null ? entry.member().text() : TupleExpressions.inferredName(written);
      BoundExpression value = HostConverter.copyOf(binder, binder.value(written));
      value =
          new Converter(binder).coerce(value, binder.environment().accessibleType(value.type()));
      if (name.isEmpty()) {
        value =
            Binder.failed(
                span,
                value.isError()
                    ? value
                    : binder.errorWithHint(
                        ExpressionProblem.NEEDS_NAME,
                        entry.span(),
                        "write 'Name = " + Quotes.of(value, "value") + "'",
                        "member"));
      } else if (!names.add(name)) {
        value =
            Binder.failed(
                span, binder.error(ExpressionProblem.REPEATED_NAME, entry.span(), name), value);
      } else if (value.type() == BuiltinType.NULL) {
        value =
            binder.error(TypeProblem.CANNOT_INFER, entry.span(), "a member that starts as null");
      }
      values.add(value);
      types.add(value.type());
    }
    if (Binder.anyError(values)) {
      return Binder.failed(span, values);
    }
    Type type =
        new ClassType(
            binder.compilation.declarations().anonymousType(List.copyOf(names), span), types);
    return new BoundNew(
        span,
        type,
        binder.resolver.lookup.constructors(type).get(0),
        BoundArgument.listOf(values.toArray(new BoundExpression[0])));
  }

  /** {@code new()}, which converts to any type, and fails later if that cannot be made. */
  private static final class Untyped extends TargetTypedExpression {
    private final NewObjectExpression creation;
    private final List<Argument> arguments;

    Untyped(Binder binder, NewObjectExpression creation, List<Argument> arguments) {
      super(binder, creation.span(), "new()");
      this.creation = creation;
      this.arguments = arguments;
    }

    @Override
    public boolean convertsTo(Type target) {
      return true;
    }

    @Override
    public BoundExpression convertTo(Type target) {
      // A host's date has no constructors that a script could use, but its twin has.
      Type twin = binder.resolver.twins.twinOf(target);
      Type made =
          twin != null && binder.resolver.lookup.constructors(target).isEmpty()
              ? twin
              : TypeFacts.withoutNullable(target);
      return ArrayTypes.rank(made) > 0 || made == BuiltinType.NULL
          ? refuse(target)
          : new Converter(binder)
              .coerce(
                  new Creations(binder).create(span, made, arguments, creation.entries()), target);
    }

    @Override
    protected String advice() {
      return "write the type after 'new'";
    }

    @Override
    public BoundExpression abandon() {
      return Binder.failed(span, Arguments.values(arguments));
    }
  }
}
