package org.cblang.internal.bind.expression;

import java.util.List;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.host.TwinMembers;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.model.DynamicType;
import org.cblang.internal.problem.HostProblem;
import org.cblang.internal.resolve.Argument;
import org.cblang.internal.resolve.Candidate;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.resolve.Invocation;
import org.cblang.internal.types.MemberNames;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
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
        object != null
            && (HostValues.isHostValue(object)
                || object instanceof BoundCall
                || group.methods.isEmpty());
    for (int i = 0; !applies && i < arguments.size(); i++) {
      applies = HostValues.isHostValue(arguments.get(i).value());
    }
    return applies;
  }

  /** Returns the whole call if it needs no overload resolution; else null. */
  @Nullable BoundExpression instead() {
    BoundExpression object = group.qualifier.object();
    if (object == null || !binder.resolver.twins.exist()) {
      return null;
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
    if (choice.resolution().best() != null) {
      return DynamicCalls.anyDynamic(arguments)
          ? new DynamicCalls(binder, span).withArguments(group, choice)
          : null;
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
}
