package org.cblang.internal.bind.access;

import java.util.List;
import org.cblang.ast.CallExpression;
import org.cblang.ast.Identifier;
import org.cblang.ast.MemberExpression;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.BindingListener;
import org.cblang.internal.bind.HostCollections;
import org.cblang.internal.bind.Qualifier;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.host.TwinMembers;
import org.cblang.internal.bind.warning.ArgumentWarnings;
import org.cblang.internal.bind.warning.ConstantFormats;
import org.cblang.internal.bind.warning.ConstantRegexes;
import org.cblang.internal.bound.BoundArgument;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundGlobal;
import org.cblang.internal.bound.BoundProperty;
import org.cblang.internal.bound.BoundTypeName;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.model.DynamicType;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.Argument;
import org.cblang.internal.resolve.Candidate;
import org.cblang.internal.resolve.FoundMember;
import org.cblang.internal.resolve.Invocation;
import org.cblang.internal.resolve.MemberLookup;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Binds calls of methods, functions and delegates (standard, 12.8.9). */
public final class Calls {

  private final Binder binder;

  public Calls(Binder binder) {
    this.binder = binder;
  }

  public BoundExpression bind(CallExpression call, boolean isUsed) {
    if (NameOf.isNameOf(binder, call)) {
      return NameOf.bind(binder, call);
    }
    BoundExpression callee = new Members(binder).named(call.callee(), Use.CALL);
    Span span =
        call.callee() instanceof MemberExpression member
            ? member.name().span().to(call.span())
            : call.span();
    List<Argument> explained =
        call.callee() instanceof MemberExpression || callee instanceof BoundError
            ? new CallAdvice(binder).explainArguments(call, callee)
            : null;
    if (explained != null) {
      return failed(span, callee, explained);
    }
    return invoke(
        span, call.callee().span(), callee, new Arguments(binder).bind(call.arguments()), isUsed);
  }

  /** Calls a method, or extension method, by a name that the language supplies. */
  public BoundExpression callMember(
      Span span, Qualifier qualifier, String name, List<Argument> arguments) {
    return invoke(
        span,
        span,
        new Members(binder)
            .member(span, qualifier, new Identifier(span, name), List.of(), Use.CALL),
        arguments,
        true);
  }

  /** Tells whether a value has a method or extension method of a name. */
  public boolean hasMethod(BoundExpression object, String name) {
    List<FoundMember> found =
        binder.resolver.lookup.find(object.type(), name, binder.owner(), object.type(), true);
    return (!found.isEmpty() && found.get(0).member() instanceof MethodInfo)
        || DynamicType.is(object.type())
        || new Members(binder).hasExtension(object, name);
  }

  public BoundExpression invoke(
      Span span,
      Span calleeSpan,
      BoundExpression callee,
      List<Argument> arguments,
      boolean isUsed) {
    BoundExpression callable = callable(span, calleeSpan, callee, arguments);
    if (!(callable instanceof BoundUnconverted waiting
        && waiting.expression() instanceof MethodGroup group)) {
      return failed(span, callable, arguments);
    }
    BindingListener listener = binder.compilation.listener();
    if (listener != null) {
      listener.call(binder, span, calleeSpan, group, arguments);
    }
    if (Arguments.anyError(arguments) || group.typeArguments.contains(BuiltinType.ERROR)) {
      return failed(span, callable, arguments);
    }
    boolean involvesHost = HostCalls.mayApply(group, arguments);
    List<MethodInstance> methods = byResult(group.methods, isUsed);
    Candidate exact = involvesHost ? null : group.exactMatch(methods, arguments);
    if (exact != null) {
      return call(span, group, exact, arguments, false, isUsed);
    }
    HostCalls host = new HostCalls(binder, span, group, arguments);
    BoundExpression special = involvesHost ? host.instead() : null;
    if (special != null) {
      return special;
    }
    MethodGroup.Choice choice = group.choose(methods, arguments, Invocation.Form.CALL);
    special = host.after(choice, isUsed);
    if (special != null) {
      return special;
    }
    Candidate winner =
        new RefusedCall(
                binder,
                span,
                group.name,
                group.qualifier.object(),
                choice.resolution(),
                choice.arguments(),
                choice.isExtension())
            .winner();
    return winner == null
        ? failed(span, callable, arguments)
        : call(span, group, winner, choice.arguments(), choice.isExtension(), isUsed);
  }

  /**
   * Calls one of a group's methods. The arguments of an extension method start with the receiver.
   */
  BoundExpression call(
      Span span,
      MethodGroup group,
      Candidate winner,
      List<Argument> arguments,
      boolean isExtension,
      boolean isUsed) {
    MethodInstance method = isExtension ? winner.method() : target(span, group, winner.method());
    if (method == null) {
      return failed(span, group.node(), arguments.subList(isExtension ? 1 : 0, arguments.size()));
    }
    BindingListener listener = binder.compilation.listener();
    if (listener != null) {
      listener.chosen(binder, span, method);
    }
    BoundExpression receiver = isExtension ? null : group.receiverOf(method.method());
    if (receiver != null) {
      HostCollections.checkChange(binder, span, receiver, method.method());
    }
    List<BoundArgument> converted = new Arguments(binder).convert(span, winner, arguments);
    boolean isJava = method.method().linkage() != null;
    if (isJava) {
      checkJavaArguments(span, receiver, method, isExtension, arguments, converted);
    }
    BoundCall call =
        new BoundCall(
            span,
            resultType(group, winner),
            receiver,
            method,
            converted,
            group.qualifier.isBase() && receiver != null);
    boolean isOwnStatic = !isJava && receiver == null && !isExtension;
    if (!isUsed
        || (isOwnStatic
            && call.type() instanceof BuiltinType
            && !Numbers.isJavaNarrow(call.type()))) {
      return call;
    }
    boolean mayBeOfTwin =
        receiver instanceof BoundCall || (isExtension && TypeFacts.isNullable(call.type()));
    BoundExpression result =
        mayBeOfTwin ? new TwinMembers(binder).result(call, Arguments.values(arguments)) : call;
    return Values.fromHost(HostCollections.asRead(binder, result));
  }

  /** Looks for arguments that the library will refuse, or that are surely not what was meant. */
  private void checkJavaArguments(
      Span span,
      @Nullable BoundExpression receiver,
      MethodInstance method,
      boolean isExtension,
      List<Argument> written,
      List<BoundArgument> converted) {
    String name = method.method().name();
    if (written.size() == 1 && isExtension) {
      new ArgumentWarnings(binder).checkQuery(span, name, written.get(0).value().type());
    } else if (written.size() == 1 && receiver != null) {
      new ArgumentWarnings(binder).checkCall(span, receiver, name, written.get(0).value());
    }
    if (mayHavePattern(converted)) {
      new ConstantFormats(binder).check(method, converted);
      ConstantRegexes.check(binder, method.method(), converted);
    }
  }

  /** A format or a regular expression is a string. */
  private static boolean mayHavePattern(List<BoundArgument> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).value().type() == BuiltinType.STRING) {
        return true;
      }
    }
    return false;
  }

  /**
   * With nothing to infer from, as in {@code Optional.empty()}, a host's result fits any type
   * arguments.
   */
  private static Type resultType(MethodGroup group, Candidate winner) {
    MethodInfo method = winner.method().method();
    Type result = winner.method().resultType();
    boolean isOpen =
        method.isHost()
            && !method.typeParameters().isEmpty()
            && winner.targets().isEmpty()
            && group.typeArguments.isEmpty();
    return isOpen && result instanceof ClassType generic ? ClassType.of(generic.symbol()) : result;
  }

  public static BoundExpression failed(
      Span span, BoundExpression callee, List<Argument> arguments) {
    List<BoundExpression> parts = Arguments.values(arguments);
    parts.add(0, callee);
    return Binder.failed(span, parts);
  }

  /**
   * Returns the method that runs for a chosen one; null after reporting that it cannot be reached.
   */
  @Nullable MethodInstance target(Span span, MethodGroup group, MethodInstance chosen) {
    Qualifier qualifier = group.qualifier;
    MethodInfo method = chosen.method();
    if (method.kind() != MethodInfo.Kind.LOCAL_FUNCTION
        && !new Members(binder).checkReach(span, qualifier, method)) {
      return null;
    }
    boolean mustBeOverridden =
        method.owner() == BuiltinType.OBJECT && binder.has(Rule.NO_OBJECT_METHOD_CALLS);
    if (!qualifier.isBase() && !mustBeOverridden) {
      return chosen;
    }
    MethodInstance implementation =
        binder.resolver.lookup.implementationIn(qualifier.type(), chosen);
    if (mustBeOverridden && implementation.method() == method) {
      binder.diagnostics.excluded(
          Rule.NO_OBJECT_METHOD_CALLS,
          span,
          "'" + method.name() + "' on a class that does not override it");
      return null;
    }
    if (qualifier.isBase() && implementation.method().is(Modifier.ABSTRACT)) {
      binder.diagnostics.report(TypeProblem.ABSTRACT_BASE_CALL, span, implementation);
      return null;
    }
    return qualifier.isBase() ? implementation : chosen;
  }

  /** Returns the method group that arguments after an expression go to, or an error. */
  private BoundExpression callable(
      Span call, Span span, BoundExpression callee, List<Argument> arguments) {
    if (callee instanceof BoundUnconverted waiting && waiting.expression() instanceof MethodGroup) {
      return callee;
    }
    if (callee instanceof BoundTypeName named && named.type() instanceof ClassType) {
      return binder.errorWithHint(
          NameProblem.NOT_CALLABLE, span, "write 'new' before it to make one", span.text());
    }
    if (callee instanceof BoundUnconverted waiting
        && waiting.expression() instanceof LambdaArgument) {
      return binder.errorWithHint(
          NameProblem.NOT_CALLABLE,
          span,
          "keep the lambda in a variable, and call that",
          span.text());
    }
    BoundExpression value = Binder.settle(new Values(binder).read(span, callee));
    MethodInfo function =
        callee instanceof BoundGlobal global
            ? binder.environment().callable(global.global())
            : null;
    MethodInstance invoke =
        function != null
            ? new MethodInstance(function, MemberLookup.ownerIn(value.type(), function))
            : TypeFacts.is(value.type(), TypeKind.DELEGATE)
                ? binder.resolver.functionTypes.invokeMethod(value.type())
                : null;
    if (invoke != null) {
      return new MethodGroup(
              binder,
              span,
              Qualifier.of(value),
              function != null ? function.name() : span.text(),
              List.of(invoke),
              List.of(),
              false)
          .node();
    }
    if (!value.isError()
        && !new CallAdvice(binder).explainsIndex(call, span.text(), value.type(), arguments)) {
      boolean multiplies =
          arguments.size() == 1 && Numbers.isNumeric(value.type()) && binder.has(Feature.LAMBDAS);
      binder.diagnostics.reportWithHint(
          NameProblem.NOT_CALLABLE,
          span,
          multiplies
              ? "to multiply, write '*' before the '('"
              : callee instanceof BoundProperty
                  ? "it is a property; drop the '()'"
                  : callee instanceof BoundField && arguments.isEmpty()
                      ? "it is a field; drop the '()'"
                      : null,
          span.text());
    }
    return BoundError.of(span, value);
  }

  /**
   * Of two nested functions with one name, a statement calls the void one and all else the other.
   */
  private static List<MethodInstance> byResult(List<MethodInstance> overloads, boolean isUsed) {
    if (overloads.size() != 2
        || overloads.get(0).method().kind() != MethodInfo.Kind.LOCAL_FUNCTION) {
      return overloads;
    }
    boolean firstGivesValue = overloads.get(0).method().type() != BuiltinType.VOID;
    return List.of(overloads.get(firstGivesValue == isUsed ? 0 : 1));
  }
}
