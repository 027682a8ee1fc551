package org.cblang.internal.bind.access;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.Steps;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.host.HostEnums;
import org.cblang.internal.bind.host.TwinMembers;
import org.cblang.internal.bound.BoundAssignment;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundConditional;
import org.cblang.internal.bound.BoundDiscard;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundTypeOf;
import org.cblang.internal.model.DynamicType;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.problem.HostProblem;
import org.cblang.internal.resolve.Argument;
import org.cblang.internal.resolve.Candidate;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.resolve.Invocation;
import org.cblang.internal.types.MemberNames;
import org.cblang.internal.types.Primitives;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** What a host's values change about a call, before and after C#'s overload resolution. */
final class HostCalls {
  private final Binder binder;
  private final Span span;
  private final MethodGroup group;
  private final List<Argument> arguments;

  HostCalls(Binder binder, Span span, MethodGroup group, List<Argument> arguments) {
    this.binder = binder;
    this.span = span;
    this.group = group;
    this.arguments = arguments;
  }

  /**
   * Tells whether anything here may apply, so that other calls need not even load this class's
   * helpers.
   */
  static boolean mayApply(MethodGroup group, List<Argument> arguments) {
    BoundExpression object = group.qualifier.object();
    boolean applies =
        object == null
            ? (group.typeArguments.size() == 1 && HostValues.isHostType(group.typeArguments.get(0)))
                || (!arguments.isEmpty() && arguments.get(0).value() instanceof BoundTypeOf)
            : HostValues.isHostValue(object)
                || object instanceof BoundCall
                || group.methods.isEmpty();
    for (int i = 0; !applies && i < arguments.size(); i++) {
      applies = HostValues.isHostValue(arguments.get(i).value());
    }
    return applies;
  }

  /** Returns the whole call if it needs no overload resolution; else null. */
  @Nullable BoundExpression instead() {
    BoundExpression object = group.qualifier.object();
    if (!binder.resolver.twins.exist()) {
      return null;
    }
    if (object == null) {
      return TypeFacts.is(group.qualifier.type(), WellKnownType.ENUM)
          ? new HostEnums(binder, span).call(group.name, group.typeArguments, arguments)
          : null;
    }
    if (DynamicType.is(object.type())) {
      return new DynamicCalls(binder, span).onReceiver(object, group, arguments);
    }
    BoundExpression total =
        group.methods.isEmpty() && TwinMembers.isTotal(group.name)
            ? new DynamicCalls(binder, span).total(object, group.name, arguments)
            : null;
    return total != null
        ? total
        : new TwinMembers(binder)
            .onHostValue(
                span, object, MemberNames.capitalize(group.name), Arguments.values(arguments));
  }

  /**
   * Returns the whole call, or an error, if the choice that C#'s rules made is not the last word;
   * else null.
   */
  @Nullable BoundExpression after(MethodGroup.Choice choice, boolean isUsed) {
    Candidate best = choice.resolution().best();
    if (best != null) {
      return DynamicCalls.anyDynamic(arguments)
          ? new DynamicCalls(binder, span).withArguments(group, choice)
          : withBoxAsResult(best);
    }
    BoundExpression object = group.qualifier.object();
    if (object == null) {
      return null;
    }
    for (BoundExpression receiver : new TwinMembers(binder).otherReceivers(object, group.name)) {
      MethodGroup other = group.on(receiver);
      if (other != null
          && other.choose(other.methods, arguments, Invocation.Form.CALL).resolution().best()
              != null) {
        return new Calls(binder).invoke(span, span, other.node(), arguments, isUsed);
      }
    }
    BoundExpression converting = withTwinAsResult();
    if (converting != null) {
      return converting;
    }
    for (Candidate candidate : choice.resolution().candidates()) {
      if (candidate.verdict() == Candidate.Verdict.WRONG_ARGUMENT
          && candidate.targets().get(candidate.culprit()) == BuiltinType.NULL) {
        return Calls.failed(
            span,
            Binder.failed(
                span, binder.error(HostProblem.THROUGH_WILDCARD, span, object.type()), object),
            arguments);
      }
    }
    return null;
  }

  /**
   * Binds {@code TryGetValue(key, out decimal rate)} on a map of {@code BigDecimal}s, and the like.
   * Returns null for any other call.
   */
  private @Nullable BoundExpression withTwinAsResult() {
    if (!group.name.equals("TryGetValue")
        || group.methods.size() != 1
        || group.methods.get(0).parameterTypes().size() != 2
        || arguments.size() != 2
        || arguments.get(1).refKind() != RefKind.OUT) {
      return null;
    }
    Type stored = group.methods.get(0).parameterType(1);
    BoundExpression target = arguments.get(1).value();
    if (Primitives.isPrimitive(stored)
        && TypeFacts.nullableUnderlying(target.type()) == stored
        && mayReadHostMap(group.methods.get(0))) {
      return convertingResult(1, HostValues.boxOf(binder.environment(), stored), target);
    }
    return binder.resolver.twins.twinsOf(stored).contains(TypeFacts.withoutNullable(target.type()))
        ? convertingResult(1, stored, target)
        : null;
  }

  /**
   * Binds {@code TryGetValue(key, out int count)} on a map of {@code Integer}s, and the like, so
   * that a null faults instead of reading as zero. Returns null for any other call.
   */
  private @Nullable BoundExpression withBoxAsResult(Candidate best) {
    if (!group.name.equals("TryGetValue") || !mayReadHostMap(best.method())) {
      return null;
    }
    for (int i = 0; i < arguments.size(); i++) {
      BoundExpression target = arguments.get(i).value();
      Type stored = best.targets().get(i);
      if (arguments.get(i).refKind() == RefKind.OUT
          && Primitives.isPrimitive(stored)
          && HostValues.unboxed(target.type()) == null) {
        return convertingResult(
            i,
            HostValues.boxOf(binder.environment(), stored),
            new Converter(binder).coerce(target, stored));
      }
    }
    return null;
  }

  /** Only an interface of the library can stand for a host's map. */
  private static boolean mayReadHostMap(MethodInstance method) {
    return method.method().linkage() != null && TypeFacts.is(method.owner(), TypeKind.INTERFACE);
  }

  /** Takes an {@code out} argument in a temporary, and converts it if the call returns true. */
  private BoundExpression convertingResult(int index, Type stored, BoundExpression target) {
    Steps steps = new Steps();
    BoundExpression value = steps.temporary(stored, span).at(span);
    List<Argument> passed = new ArrayList<>(arguments);
    passed.set(index, new Argument(arguments.get(index).name(), RefKind.OUT, value));
    BoundExpression isFound =
        steps.keep(new Calls(binder).invoke(span, span, group.node(), passed, true));
    if (!(target instanceof BoundDiscard)) {
      steps.add(
          new BoundAssignment(
              target.span(),
              target,
              new BoundConditional(
                  target.span(),
                  target.type(),
                  isFound,
                  new Converter(binder).coerce(Values.fromHost(value), target.type()),
                  Bound.defaultOf(target.span(), target.type()))));
    }
    return steps.before(isFound);
  }
}
