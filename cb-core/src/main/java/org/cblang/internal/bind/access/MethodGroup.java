package org.cblang.internal.bind.access;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.Overloaded;
import org.cblang.internal.bind.Qualifier;
import org.cblang.internal.bind.TargetTypedExpression;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundMethodDelegate;
import org.cblang.internal.bound.TargetTyped;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.problem.CallProblem;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.resolve.Access;
import org.cblang.internal.resolve.Argument;
import org.cblang.internal.resolve.Candidate;
import org.cblang.internal.resolve.ExactMatch;
import org.cblang.internal.resolve.FoundMember;
import org.cblang.internal.resolve.FunctionTypes;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.resolve.Invocation;
import org.cblang.internal.resolve.Overloads;
import org.cblang.internal.resolve.Resolution;
import org.cblang.internal.types.MemberNames;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * The methods that a name means, before a call or a delegate type chooses one (standard, 12.2.1 and
 * 10.8).
 */
public final class MethodGroup extends TargetTypedExpression
    implements TargetTyped.Function, Overloaded {
  /**
   * A resolution, and whether it is among extension methods, whose first argument is then the
   * receiver.
   */
  record Choice(Resolution resolution, List<Argument> arguments, boolean isExtension) {}

  final Qualifier qualifier;
  final String name;
  final List<MethodInstance> methods;
  final List<Type> typeArguments;
  private final boolean mayExtend;

  MethodGroup(
      Binder binder,
      Span span,
      Qualifier qualifier,
      String name,
      List<MethodInstance> methods,
      List<Type> typeArguments,
      boolean mayExtend) {
    super(binder, span, "method group");
    this.qualifier = qualifier;
    this.name = name;
    this.methods = methods;
    this.typeArguments = typeArguments;
    this.mayExtend = mayExtend && binder.has(Feature.GENERAL_PARAMETERS);
  }

  /**
   * Tries the type's own methods, and then each scope's extension methods. A failure is the most
   * telling one.
   */
  Choice choose(List<MethodInstance> own, List<Argument> arguments, Invocation.Form form) {
    Overloads overloads = binder.resolver.overloads;
    Invocation call = new Invocation(typeArguments, arguments, form);
    Resolution resolution = overloads.resolve(span, reachable(own), call);
    if (resolution.best() == null && resolution.candidates().size() < own.size()) {
      Resolution any = overloads.resolve(span, own, call);
      resolution = any.best() != null && mayExtend ? resolution : any;
    }
    Choice failed = new Choice(resolution, arguments, false);
    if (resolution.best() != null || !mayExtend) {
      return failed;
    }
    List<Argument> withReceiver = new ArrayList<>(arguments);
    withReceiver.add(0, Argument.of(Objects.requireNonNull(qualifier.object())));
    for (List<MethodInfo> level : binder.types().extensionMethods(name, binder.typeScope)) {
      Choice choice =
          new Choice(
              overloads.resolve(
                  span,
                  accessible(level),
                  new Invocation(typeArguments, withReceiver, Invocation.Form.EXTENSION)),
              withReceiver,
              true);
      if (choice.resolution.best() != null) {
        return choice;
      }
      failed = nearness(choice) > nearness(failed) ? choice : failed;
    }
    return failed.resolution.candidates().isEmpty() && !own.isEmpty()
        ? new Choice(overloads.resolve(span, own, call), arguments, false)
        : failed;
  }

  /** Returns null if the call needs overload resolution in full. */
  @Nullable Candidate exactMatch(List<MethodInstance> own, List<Argument> arguments) {
    binder.resolver.meter.charge(own.size(), span);
    Candidate exact = typeArguments.isEmpty() ? ExactMatch.find(own, arguments) : null;
    return exact != null && reaches(exact.method().method()) ? exact : null;
  }

  /**
   * Returns the methods of this name that another value has, extensions included; null if there are
   * none.
   */
  @Nullable MethodGroup on(BoundExpression object) {
    String name =
        methods.isEmpty() || !methods.get(0).method().isHost()
            ? this.name
            : MemberNames.capitalize(this.name);
    List<FoundMember> found =
        binder.resolver.lookup.find(object.type(), name, binder.owner(), object.type(), true);
    boolean hasOwn = !found.isEmpty() && found.get(0).member() instanceof MethodInfo;
    return hasOwn || new Members(binder).hasExtension(object, name)
        ? new MethodGroup(
            binder,
            span,
            Qualifier.of(object),
            name,
            hasOwn ? FoundMember.methods(found) : List.of(),
            typeArguments,
            true)
        : null;
  }

  MethodGroup withReceiver(BoundExpression object) {
    return new MethodGroup(
        binder, span, Qualifier.of(object), name, methods, typeArguments, mayExtend);
  }

  @SuppressWarnings("EnumOrdinal") // Verdicts are declared from the furthest miss to the nearest.
  private static int nearness(Choice choice) {
    int nearest = -1;
    for (Candidate candidate : choice.resolution.candidates()) {
      boolean wrongReceiver =
          choice.isExtension
              && candidate.verdict() == Candidate.Verdict.WRONG_ARGUMENT
              && candidate.culprit() == 0;
      boolean hasNoReceiver =
          choice.isExtension && candidate.verdict() == Candidate.Verdict.NOT_INFERRED;
      nearest =
          Math.max(
              nearest,
              wrongReceiver
                  ? 0
                  : hasNoReceiver
                      ? Candidate.Verdict.MISSING_ARGUMENT.ordinal()
                      : candidate.verdict().ordinal());
    }
    return nearest;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<MethodInstance> callable() {
    Calls trial = new Calls(binder.with(binder.diagnostics.trial()));
    List<MethodInstance> callable = new ArrayList<>();
    for (MethodInstance method : methods) {
      if (trial.target(span, this, method) != null) {
        callable.add(
            new MethodInstance(
                method.method(),
                method.owner(),
                typeArguments.size() == method.method().typeParameters().size()
                    ? typeArguments
                    : List.of()));
      }
    }
    return callable;
  }

  @Override
  public @Nullable BoundExpression extended() {
    return mayExtend ? qualifier.object() : null;
  }

  /** Since C# 7.3, a method that the qualifier cannot reach takes no part. */
  private List<MethodInstance> reachable(List<MethodInstance> all) {
    if (!binder.has(Feature.GENERAL_PARAMETERS) || all.size() < 2) {
      return all;
    }
    List<MethodInstance> reachable = new ArrayList<>(all.size());
    for (MethodInstance method : all) {
      if (reaches(method.method())) {
        reachable.add(method);
      }
    }
    return reachable;
  }

  boolean reaches(MethodInfo method) {
    return method.kind() == MethodInfo.Kind.LOCAL_FUNCTION || qualifier.reaches(method);
  }

  private List<MethodInstance> accessible(List<MethodInfo> extensions) {
    List<MethodInstance> accessible = new ArrayList<>(extensions.size());
    for (MethodInfo method : extensions) {
      if (Access.allows(method.modifiers(), method.owner(), binder.owner(), null)) {
        accessible.add(new MethodInstance(method, method.owner()));
      }
    }
    return accessible;
  }

  private Choice chooseFor(List<Type> types, List<ParameterInfo> parameters) {
    List<Argument> arguments = new ArrayList<>(types.size());
    for (int i = 0; i < types.size(); i++) {
      arguments.add(
          new Argument(
              null, parameters.get(i).refKind(), Variable.temporary(types.get(i), span).at(span)));
    }
    return choose(methods, arguments, Invocation.Form.DELEGATE_CREATION);
  }

  /**
   * Returns the choice whose method is compatible with a delegate (standard, 20.4); null if there
   * is none.
   */
  private @Nullable Choice compatible(FunctionTypes.Shape shape) {
    Choice choice = chooseFor(shape.parameterTypes(), shape.parameters());
    Candidate winner = choice.resolution.winner();
    if (winner == null
        || winner.isExpanded()
        || winner.targets().size() != winner.method().method().parameters().size()) {
      return null;
    }
    int skipped = choice.isExtension ? 1 : 0;
    for (int i = 0; i < shape.parameterTypes().size(); i++) {
      if (!fits(shape.parameterTypes().get(i), winner.targets().get(i + skipped))
          || winner.method().method().parameters().get(i + skipped).refKind()
              != shape.parameters().get(i).refKind()) {
        return null;
      }
    }
    return fits(winner.method().resultType(), shape.result()) ? choice : null;
  }

  private boolean fits(Type from, Type to) {
    return HostValues.areOneArgument(from, to)
        || binder.resolver.subtyping.isReferenceSubtype(
            HostValues.scriptType(from), HostValues.scriptType(to));
  }

  @Override
  public boolean convertsTo(Type target) {
    FunctionTypes.Shape shape =
        binder.has(Feature.LAMBDAS) ? binder.resolver.functionTypes.shapeOf(target) : null;
    return shape != null
        ? compatible(shape) != null
        : NaturalTypes.takesNaturalType(binder, this, target);
  }

  @Override
  public BoundExpression convertTo(Type target) {
    FunctionTypes.Shape shape =
        binder.has(Feature.LAMBDAS) ? binder.resolver.functionTypes.shapeOf(target) : null;
    if (shape == null) {
      return NaturalTypes.takesNaturalType(binder, this, target)
          ? new Converter(binder).coerce(withoutTarget(), target)
          : notAValue();
    }
    Choice choice = compatible(shape);
    if (choice == null) {
      return TypeFacts.hasError(target)
          ? abandon()
          : Binder.failed(
              span, binder.error(CallProblem.NO_MATCHING_METHOD, span, name, target), abandon());
    }
    MethodInstance method = Objects.requireNonNull(choice.resolution.best()).method();
    if (method.method().has(MethodInfo.Trait.UNIMPLEMENTED_PARTIAL)
        || (choice.isExtension && !TypeFacts.isReferenceType(method.parameterType(0)))) {
      return binder.error(CallProblem.NO_MATCHING_METHOD, span, name, target);
    }
    if (choice.isExtension) {
      BoundExpression receiver =
          new Converter(binder).coerce(choice.arguments.get(0).value(), method.parameterType(0));
      return new BoundMethodDelegate(span, target, receiver, method, false, shape.invoke());
    }
    method = new Calls(binder).target(span, this, method);
    return method == null
        ? abandon()
        : new BoundMethodDelegate(
            span, target, receiverOf(method.method()), method, qualifier.isBase(), shape.invoke());
  }

  @Nullable BoundExpression receiverOf(MethodInfo method) {
    return method.isStatic() || method.kind() == MethodInfo.Kind.LOCAL_FUNCTION
        ? null
        : qualifier.object();
  }

  @Override
  public BoundExpression withoutTarget() {
    Type natural = naturalType();
    return natural == null ? notAValue() : convertTo(natural);
  }

  public BoundExpression notAValue() {
    binder.diagnostics.reportWithHint(
        NameProblem.NOT_A_VALUE, span, "add '()' to call it", span.text(), "a method");
    return abandon();
  }

  @Override
  public BoundExpression abandon() {
    return BoundError.of(span, qualifier.node(span));
  }

  @Override
  public @Nullable List<Type> explicitParameterTypes() {
    return null;
  }

  @Override
  public boolean needsParameterTypes() {
    return true;
  }

  @Override
  public @Nullable Type inferResult(List<Type> parameterTypes, List<ParameterInfo> parameters) {
    Candidate winner = chooseFor(parameterTypes, parameters).resolution.winner();
    return winner == null ? null : HostValues.scriptType(winner.method().resultType());
  }

  @Override
  public List<BoundExpression> results(List<Type> parameterTypes, List<ParameterInfo> parameters) {
    return List.of();
  }

  @Override
  public @Nullable Type naturalType() {
    List<MethodInstance> reachable = reachable(methods);
    if (!binder.has(Feature.LAMBDAS)
        || reachable.size() != 1
        || isHostsReader(reachable.get(0).method())
        || reachable.get(0).method().typeParameters().size() != typeArguments.size()) {
      return null;
    }
    MethodInstance method =
        new MethodInstance(reachable.get(0).method(), reachable.get(0).owner(), typeArguments);
    List<Type> types = new ArrayList<>();
    for (Type type : method.parameterTypes()) {
      types.add(HostValues.scriptType(Substitution.upperBound(type)));
    }
    return NaturalTypes.naturalType(
        binder,
        span,
        types,
        method.method().parameters(),
        HostValues.scriptType(method.resultType()));
  }

  /**
   * Without its parentheses such a method was meant to be read, and must not print as a delegate.
   */
  private static boolean isHostsReader(MethodInfo method) {
    return method.isHost() && method.parameters().isEmpty() && method.type() != BuiltinType.VOID;
  }
}
