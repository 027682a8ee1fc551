package org.cblang.internal.bind.access;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.HostConverter;
import org.cblang.internal.bind.HostSupport;
import org.cblang.internal.bind.Qualifier;
import org.cblang.internal.bind.Steps;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.host.DynamicAccess;
import org.cblang.internal.bind.host.TwinMembers;
import org.cblang.internal.bound.BoundConditional;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundThis;
import org.cblang.internal.bound.BoundTypeTest;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.model.DynamicType;
import org.cblang.internal.model.IntrinsicClass;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.problem.HostProblem;
import org.cblang.internal.resolve.Argument;
import org.cblang.internal.resolve.Candidate;
import org.cblang.internal.resolve.HostTwins;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.resolve.Invocation;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Binds a call whose receiver or arguments are {@code dynamic}. Each method that it might reach is
 * bound now, and a test of the values picks one when it runs, so nothing is ever found by
 * reflection.
 */
final class DynamicCalls {
  /**
   * The targets that a number of the data fits, narrowest first. Any other target comes before
   * these.
   */
  private static final List<Type> WIDENING =
      List.of(
          BuiltinType.INT,
          BuiltinType.LONG,
          BuiltinType.DOUBLE,
          BuiltinType.DECIMAL,
          BuiltinType.OBJECT);

  private final Binder binder;
  private final Calls calls;
  private final Span span;
  private final Steps steps = new Steps();
  private final List<BoundExpression> tests = new ArrayList<>();
  private final List<BoundExpression> branches = new ArrayList<>();

  DynamicCalls(Binder binder, Span span) {
    this.binder = binder;
    this.calls = new Calls(binder);
    this.span = span;
  }

  /** Calls a method of a string, a sequence or a map. */
  BoundExpression onReceiver(BoundExpression object, MethodGroup group, List<Argument> given) {
    DynamicAccess access = new DynamicAccess(binder);
    BoundExpression common = access.commonMethod(span, object, group.name, Arguments.values(given));
    if (common != null) {
      return common;
    }
    BoundExpression receiver = steps.keep(HostSupport.present(binder, object));
    boolean mayRepeat = areValues(given);
    List<Argument> arguments = mayRepeat ? kept(given) : given;
    Converter converter = new Converter(binder);
    BoundExpression ofText = converter.coerce(receiver, BuiltinType.STRING);
    List<BoundExpression> others =
        new ArrayList<>(
            List.of(Bound.retype(receiver, BuiltinType.OBJECT), access.asSequence(receiver)));
    Type map = binder.environment().findType("System.Collections.Generic", "IDictionary", 2);
    others.add(
        converter.coerce(
            receiver,
            Objects.requireNonNull(
                binder.resolver.wellKnown(WellKnownType.GENERIC_LIST, DynamicType.TYPE))));
    if (map instanceof ClassType generic) {
      others.add(
          converter.coerce(
              receiver,
              new ClassType(generic.symbol(), List.of(BuiltinType.STRING, DynamicType.TYPE))));
    }
    BoundExpression other = null;
    for (int i = 0; other == null && i < others.size(); i++) {
      other = fits(others.get(i), group, arguments) ? others.get(i) : null;
    }
    boolean isOfText =
        !binder.environment().members(BuiltinType.STRING, group.name).isEmpty()
            && fits(ofText, group, arguments);
    if (isOfText && (mayRepeat || other == null)) {
      tests.add(new BoundTypeTest(span, receiver, BuiltinType.STRING));
      branches.add(call(ofText, group, arguments));
    }
    if (other != null) {
      branches.add(search(other, group, arguments));
    }
    if (!branches.isEmpty()) {
      return finish();
    }
    // A lambda's own errors say more than that no method takes it.
    return !mayRepeat && calls.hasMethod(others.get(1), group.name)
        ? call(others.get(1), group, given)
        : Calls.failed(
            span,
            Binder.failed(
                span, binder.error(HostProblem.NO_DYNAMIC_METHOD, span, group.name), object),
            given);
  }

  private boolean fits(BoundExpression receiver, MethodGroup group, List<Argument> arguments) {
    MethodGroup own = group.on(receiver);
    return own != null
        && (TwinMembers.isTotal(group.name)
            || own.choose(own.methods, arguments, Invocation.Form.CALL).resolution().best()
                != null);
  }

  private BoundExpression call(
      BoundExpression receiver, MethodGroup group, List<Argument> arguments) {
    return calls.invoke(
        span, span, Objects.requireNonNull(group.on(receiver)).node(), arguments, true);
  }

  /** A list is searched by value, so that 5 finds the {@code Long} that a parser made. */
  private BoundExpression search(
      BoundExpression list, MethodGroup group, List<Argument> arguments) {
    boolean isContains = group.name.equals("Contains");
    if (arguments.size() != 1 || !(isContains || group.name.equals("IndexOf"))) {
      return call(list, group, arguments);
    }
    return HostSupport.DYNAMIC_DATA.call(
        binder,
        span,
        isContains ? "contains" : "indexOf",
        isContains ? BuiltinType.BOOL : BuiltinType.INT,
        list,
        new Converter(binder).coerce(arguments.get(0).value(), BuiltinType.OBJECT));
  }

  /**
   * Binds {@code Sum} or {@code Average} of dynamic numbers, which no one overload takes; else
   * null.
   */
  @Nullable BoundExpression total(BoundExpression source, String name, List<Argument> arguments) {
    List<BoundExpression> values = Arguments.values(arguments);
    values.add(0, source);
    if (!TwinMembers.isTotal(name)
        || arguments.size() > 1
        || !DynamicType.is(TwinMembers.aggregated(binder, values))) {
      return null;
    }
    BoundExpression numbers =
        arguments.isEmpty()
            ? source
            : calls.callMember(span, Qualifier.of(source), "Select", arguments);
    return HostSupport.DYNAMIC_DATA.call(
        binder, span, name.equals("Sum") ? "sum" : "average", DynamicType.TYPE, numbers);
  }

  /**
   * Chooses among overloads by the values of the arguments; returns null if there is nothing to
   * choose.
   */
  @Nullable BoundExpression withArguments(MethodGroup group, MethodGroup.Choice choice) {
    List<Candidate> candidates = inOrder(choice);
    if (candidates.size() < 2 || !areValues(choice.arguments())) {
      return null;
    }
    BoundExpression object = choice.isExtension() ? null : group.qualifier.object();
    boolean isStable =
        object == null || object instanceof BoundThis || object instanceof BoundVariable;
    MethodGroup stable =
        object == null || isStable ? group : group.withReceiver(steps.keep(object));
    List<Argument> arguments = kept(choice.arguments());
    Candidate fallback = candidates.get(candidates.size() - 1);
    for (Candidate candidate : candidates) {
      if (!candidate.equals(fallback)) {
        tests.add(test(candidate, arguments));
      }
      branches.add(calls.call(span, stable, candidate, arguments, choice.isExtension(), true));
    }
    return finish();
  }

  /** The library's overload for {@code object} does for any value what the others would. */
  private static List<Candidate> inOrder(MethodGroup.Choice choice) {
    List<Candidate> ordered = new ArrayList<>();
    for (Candidate candidate : choice.resolution().candidates()) {
      int rank = candidate.isApplicable() ? rank(candidate, choice.arguments()) : -1;
      if (rank < 0) {
        continue;
      }
      MethodInfo method = candidate.method().method();
      if (candidate.equals(choice.resolution().winner())
          && method.linkage() != null
          && !method.isHost()
          && !candidate.isExpanded()
          && rank >= rankOf(BuiltinType.OBJECT)) {
        return List.of();
      }
      int at = ordered.size();
      while (at > 0 && rank(ordered.get(at - 1), choice.arguments()) > rank) {
        at--;
      }
      ordered.add(at, candidate);
    }
    return ordered;
  }

  /** Returns -1 for a candidate that wants a type of number that no data has. */
  private static int rank(Candidate candidate, List<Argument> arguments) {
    int rank = 0;
    for (int i = 0; i < arguments.size(); i++) {
      int own =
          DynamicType.is(arguments.get(i).value().type()) ? rankOf(candidate.targets().get(i)) : 0;
      if (own < 0) {
        return -1;
      }
      rank += own;
    }
    return rank;
  }

  private static int rankOf(Type target) {
    Type plain =
        DynamicType.is(target)
            ? BuiltinType.OBJECT
            : HostTwins.is(target, "java.math.BigDecimal")
                ? BuiltinType.DECIMAL
                : TypeFacts.withoutNullable(
                    Objects.requireNonNullElse(HostValues.unboxed(target), target));
    if (WIDENING.contains(plain)) {
      return 1 << (2 * WIDENING.indexOf(plain) + 1);
    }
    // A list of the data does not know its elements' type, and so would pass for any.
    boolean wantsElements =
        plain instanceof ClassType generic
            && !generic.arguments().isEmpty()
            && !generic.arguments().contains(DynamicType.TYPE);
    return Numbers.isNumeric(plain) && plain != BuiltinType.CHAR ? -1 : wantsElements ? 1 : 0;
  }

  private BoundExpression test(Candidate candidate, List<Argument> arguments) {
    BoundExpression all = Bound.truth(span, true);
    for (int i = 0; i < arguments.size(); i++) {
      BoundExpression value = arguments.get(i).value();
      if (DynamicType.is(value.type())) {
        BoundExpression fits =
            HostSupport.DYNAMIC_CONVERSIONS.call(
                binder,
                span,
                "fits",
                BuiltinType.BOOL,
                value,
                HostSupport.typeOf(binder, span, candidate.targets().get(i)));
        all = new BoundConditional(span, BuiltinType.BOOL, all, fits, Bound.truth(span, false));
      }
    }
    return all;
  }

  static boolean anyDynamic(List<Argument> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      if (DynamicType.is(arguments.get(i).value().type())) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether each argument can be evaluated once, and then be given to several branches. */
  private static boolean areValues(List<Argument> arguments) {
    for (Argument argument : arguments) {
      if (IntrinsicClass.isTypeless(argument.value().type())
          || argument.refKind() != RefKind.NONE) {
        return false;
      }
    }
    return true;
  }

  private List<Argument> kept(List<Argument> arguments) {
    List<Argument> kept = new ArrayList<>();
    for (Argument argument : arguments) {
      BoundExpression value =
          steps.keep(HostConverter.copyOf(binder, Binder.settle(argument.value())));
      kept.add(
          new Argument(
              argument.name(),
              RefKind.NONE,
              Values.fromHost(value),
              argument.written(),
              argument.label()));
    }
    return kept;
  }

  /**
   * Branches of different types give a {@code dynamic}, and the last is taken if no test passes.
   */
  private BoundExpression finish() {
    if (Binder.anyError(branches)) {
      return Binder.failed(span, branches);
    }
    Type type = branches.get(0).type();
    for (BoundExpression branch : branches) {
      type =
          type == BuiltinType.VOID || branch.type() == BuiltinType.VOID
              ? BuiltinType.VOID
              : type.equals(branch.type()) ? type : DynamicType.TYPE;
    }
    BoundExpression result = null;
    for (int i = branches.size() - 1; i >= 0; i--) {
      BoundExpression branch =
          type == BuiltinType.VOID
              ? branches.get(i)
              : new Converter(binder).coerce(branches.get(i), type);
      result =
          result == null ? branch : new BoundConditional(span, type, tests.get(i), branch, result);
    }
    return steps.before(Objects.requireNonNull(result));
  }
}
