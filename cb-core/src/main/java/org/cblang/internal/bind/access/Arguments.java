package org.cblang.internal.bind.access;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.ArgumentExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.NameExpression;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.FunctionContext;
import org.cblang.internal.bind.HostCollections;
import org.cblang.internal.bind.Variables;
import org.cblang.internal.bound.BoundArgument;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundConversion;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundNewArray;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.declare.sources.FieldSource;
import org.cblang.internal.declare.sources.MethodSource;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.Constant;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.problem.HostProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.Argument;
import org.cblang.internal.resolve.Candidate;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.types.Primitives;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/**
 * Binds a call's arguments, and converts them for the method that was chosen (standard, 12.6.2).
 */
public final class Arguments {
  /** Comparing this many spans is about as much work as binding a node. */
  private static final int FIELDS_PER_UNIT = 32;

  private final Binder binder;

  public Arguments(Binder binder) {
    this.binder = binder;
  }

  public List<Argument> bind(List<Expression> expressions) {
    List<Argument> arguments = new ArrayList<>(expressions.size());
    for (int i = 0; i < expressions.size(); i++) {
      arguments.add(
          expressions.get(i) instanceof ArgumentExpression marked
              ? bind(marked)
              : new Argument(
                  null,
                  RefKind.NONE,
                  binder.operand(expressions.get(i)),
                  expressions.get(i).span(),
                  null));
    }
    return arguments;
  }

  private Argument bind(ArgumentExpression argument) {
    Expression value = argument.value();
    RefKind refKind = argument.refKind();
    BoundExpression bound;
    if (refKind == RefKind.NONE) {
      bound = binder.operand(value);
    } else {
      bound = refKind == RefKind.OUT ? UntypedVariable.variableOrDiscard(binder, value) : null;
      if (bound == null
          && refKind == RefKind.OUT
          && value instanceof NameExpression name
          && binder.scope.find(name.name()) == null
          && new NameAdvice(binder).explainsOutput(name, "var ")) {
        bound = BoundError.of(value.span());
      }
      bound =
          bound != null
              ? bound
              : new Variables(binder)
                  .referable(value.span(), new Members(binder).named(value, Use.ASSIGN), refKind);
    }
    Identifier name = argument.name();
    return name == null
        ? new Argument(null, refKind, bound, value.span(), null)
        : new Argument(name.text(), refKind, bound, value.span(), name.span());
  }

  public static List<BoundExpression> values(List<Argument> arguments) {
    List<BoundExpression> values = new ArrayList<>(arguments.size());
    for (Argument argument : arguments) {
      values.add(argument.value());
    }
    return values;
  }

  static boolean anyError(List<Argument> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).value().isError()) {
        return true;
      }
    }
    return false;
  }

  /** Returns an argument for each parameter: first those that are written, in their order. */
  List<BoundArgument> convert(Span span, Candidate candidate, List<Argument> arguments) {
    MethodInstance method = candidate.method();
    List<ParameterInfo> parameters = method.method().parameters();
    List<BoundArgument> unchanged = asTheyAre(candidate, arguments);
    if (unchanged != null) {
      return unchanged;
    }
    Converter converter =
        method.method().linkage() != null
            ? new Converter(binder, binder.resolver.javaArguments)
            : new Converter(binder);
    int rest = candidate.isExpanded() ? parameters.size() - 1 : -1;
    List<BoundArgument> converted = new ArrayList<>(parameters.size());
    List<BoundExpression> spread = rest < 0 ? List.of() : new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      int index = candidate.parameterOf().get(i);
      RefKind refKind = parameters.get(index).refKind();
      BoundExpression value =
          converter.coerce(
              method.method().isHost()
                  ? forHost(candidate, i, arguments.get(i).value())
                  : arguments.get(i).value(),
              targetOf(candidate, i, arguments.get(i).value()),
              TypeProblem.ARGUMENT_TYPE,
              method.method().name());
      if (refKind == RefKind.REF && arguments.get(i).refKind() == RefKind.NONE) {
        value = new Variables(binder).referable(value.span(), value, refKind);
      }
      if (index == rest) {
        spread.add(value);
      } else {
        converted.add(new BoundArgument(value.span(), index, refKind, value));
      }
    }
    Type array = candidate.spreadArray(binder.environment());
    if (rest >= 0 && array == null) {
      BoundExpression error =
          binder.error(
              HostProblem.INACCESSIBLE_TYPE, span, ArrayTypes.element(method.parameterType(rest)));
      converted.add(
          new BoundArgument(
              span, rest, RefKind.NONE, Binder.failed(span, error, Binder.failed(span, spread))));
    } else if (array != null) {
      for (int i = 0; i < spread.size() && !array.equals(method.parameterType(rest)); i++) {
        spread.set(i, converter.coerce(spread.get(i), ArrayTypes.element(array)));
      }
      converted.add(
          new BoundArgument(
              span,
              rest,
              RefKind.NONE,
              new BoundNewArray(span, array, List.of(Bound.integer(span, spread.size())), spread)));
    }
    for (int i = 0; converted.size() < parameters.size(); i++) {
      if (i != rest && !candidate.parameterOf().contains(i)) {
        converted.add(
            new BoundArgument(
                span, i, parameters.get(i).refKind(), omitted(span, candidate, i, arguments)));
      }
    }
    return converted;
  }

  /** Returns null unless each parameter gets its argument by value, in order and unconverted. */
  private static @Nullable List<BoundArgument> asTheyAre(
      Candidate candidate, List<Argument> arguments) {
    MethodInfo method = candidate.method().method();
    if (method.isHost()
        || candidate.isExpanded()
        || method.parameters().size() != arguments.size()) {
      return null;
    }
    List<BoundArgument> unchanged = new ArrayList<>(arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      BoundExpression value = arguments.get(i).value();
      if (value.type() != candidate.targets().get(i)
          || arguments.get(i).name() != null
          || method.parameters().get(i).refKind() != RefKind.NONE
          || value instanceof BoundUnconverted
          || value instanceof BoundConversion) {
        return null;
      }
      unchanged.add(new BoundArgument(value.span(), i, RefKind.NONE, value));
    }
    return unchanged;
  }

  /** A search for a box that is null finds nothing, where unboxing it would fault. */
  private Type targetOf(Candidate candidate, int index, BoundExpression value) {
    MethodInfo method = candidate.method().method();
    Type target = candidate.targets().get(index);
    if (method.parameters().get(candidate.parameterOf().get(index)).refKind() == RefKind.OUT
        && HostValues.areOneArgument(value.type(), target)) {
      return value.type();
    }
    boolean takesNull =
        HostValues.isBoxed(value)
            && Primitives.isPrimitive(target)
            && method.parameterTypes().get(candidate.parameterOf().get(index))
                instanceof TypeVariable
            && method.linkage() != null
            && method.name().equals("Contains");
    return takesNull ? HostValues.boxOf(binder.environment(), target) : target;
  }

  /** Java has no {@code uint}, so a host gets the {@code long} of its value. */
  private BoundExpression forHost(Candidate candidate, int index, BoundExpression value) {
    boolean widens =
        value.type() == BuiltinType.UINT32
            && TypeFacts.withoutNullable(candidate.targets().get(index)) != BuiltinType.UINT32;
    return HostCollections.withOwnKey(
        binder,
        candidate.method(),
        index,
        widens ? new Converter(binder).coerce(value, BuiltinType.LONG) : value);
  }

  private BoundExpression omitted(
      Span span, Candidate candidate, int index, List<Argument> arguments) {
    ParameterInfo parameter = candidate.method().method().parameters().get(index);
    Type type = candidate.method().parameterType(index);
    Constant value = callerInfo(span, candidate, parameter, arguments);
    value = value != null ? value : parameter.defaultValue();
    if (value == null || value.value() == null) {
      return Bound.defaultOf(span, type);
    }
    return new Converter(binder)
        .cast(span, new BoundConstant(span, value.type(), value.value()), type);
  }

  private @Nullable Constant callerInfo(
      Span span, Candidate candidate, ParameterInfo parameter, List<Argument> arguments) {
    if (parameter.callerInfo() == null) {
      return null;
    }
    String text =
        switch (parameter.callerInfo()) {
          case LINE_NUMBER -> null;
          case FILE_PATH -> span.source().name();
          case MEMBER_NAME -> memberName(span);
          case ARGUMENT_EXPRESSION -> {
            for (int i = 0; i < arguments.size(); i++) {
              if (candidate
                  .method()
                  .method()
                  .parameters()
                  .get(candidate.parameterOf().get(i))
                  .name()
                  .equals(parameter.callerArgument())) {
                yield arguments.get(i).written().text();
              }
            }
            yield null;
          }
        };
    if (parameter.callerInfo() == ParameterInfo.CallerInfo.LINE_NUMBER) {
      return new Constant(BuiltinType.INT, span.line());
    }
    return text == null ? null : new Constant(BuiltinType.STRING, text);
  }

  /** An initializer is bound as part of a constructor, but its member is the field. */
  private @Nullable String memberName(Span call) {
    List<FieldSource> fields = binder.compilation.declarations().fields(binder.owner());
    binder.resolver.meter.charge(fields.size() / FIELDS_PER_UNIT, call);
    for (FieldSource field : fields) {
      if (field.initializer() != null && field.initializer().span().contains(call)) {
        return field.field().name();
      }
    }
    FunctionContext outermost = binder.function();
    while (outermost.enclosing() != null) {
      outermost = outermost.enclosing();
    }
    MethodInfo member = outermost.method();
    if (member == null || outermost.role() == MethodSource.Role.TOP_LEVEL) {
      return member == null ? null : "<Main>$";
    }
    return switch (member.kind()) {
      case ACCESSOR ->
          member
              .name()
              .substring(member.name().indexOf('_', member.name().lastIndexOf('.') + 1) + 1);
      case STATIC_CONSTRUCTOR -> ".cctor";
      default ->
          member.name().substring(member.isConstructor() ? 0 : member.name().lastIndexOf('.') + 1);
    };
  }
}
