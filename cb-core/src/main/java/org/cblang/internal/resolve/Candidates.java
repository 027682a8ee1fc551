package org.cblang.internal.resolve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundTypeOf;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.Conversion;
import org.cblang.internal.bound.TargetTyped;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeParameterInfo;
import org.cblang.internal.resolve.Candidate.Verdict;
import org.cblang.internal.types.Primitives;
import org.cblang.internal.types.Types;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.cblang.symbol.Variance;
import org.jspecify.annotations.Nullable;

/** Tells whether one method applies to some arguments (standard, 12.6.4.2). */
final class Candidates {

  private final Conversions conversions;
  private final Subtyping subtyping;
  private final FunctionTypes functionTypes;
  private final Constraints constraints;
  private final Environment environment;
  private final HostTwins twins;

  Candidates(
      Conversions conversions,
      Subtyping subtyping,
      FunctionTypes functionTypes,
      Constraints constraints,
      Environment environment,
      HostTwins twins) {
    this.environment = environment;
    this.twins = twins;
    this.conversions = conversions;
    this.subtyping = subtyping;
    this.functionTypes = functionTypes;
    this.constraints = constraints;
  }

  Candidate judge(MethodInstance method, Invocation call) {
    if (!call.typeArguments().isEmpty()
        && call.typeArguments().size() != method.method().typeParameters().size()) {
      return Candidate.failed(method, Verdict.TYPE_ARGUMENT_COUNT, 0);
    }
    Candidate normal = judge(method, call, false);
    if (normal.isApplicable()
        || !method.method().hasParams()
        || call.form() == Invocation.Form.DELEGATE_CREATION) {
      return normal;
    }
    Candidate expanded = judge(method, call, true);
    return expanded.verdict().compareTo(normal.verdict()) >= 0 ? expanded : normal;
  }

  private Candidate judge(MethodInstance declared, Invocation call, boolean expanded) {
    Candidate matched = match(declared, call, expanded);
    if (!matched.isApplicable()) {
      return matched;
    }
    if (declared.method().typeParameters().isEmpty()) {
      return judge(declared, matched, call);
    }
    List<Type> typeArguments =
        call.typeArguments().isEmpty() ? infer(matched, call) : call.typeArguments();
    if (typeArguments == null) {
      return Candidate.failed(declared, Verdict.NOT_INFERRED, 0);
    }
    // A host can make more of its own BigDecimal than of a decimal.
    List<Type> inJava =
        declared.method().isHost() && call.typeArguments().isEmpty()
            ? twins.inJava(typeArguments)
            : typeArguments;
    Candidate preferred =
        judge(new MethodInstance(declared.method(), declared.owner(), inJava), matched, call);
    return preferred.isApplicable() || inJava.equals(typeArguments)
        ? preferred
        : judge(
            new MethodInstance(declared.method(), declared.owner(), typeArguments), matched, call);
  }

  private Candidate judge(MethodInstance method, Candidate matched, Invocation call) {
    if (!method.typeArguments().isEmpty() && constraints.firstViolation(method) != null) {
      return Candidate.failed(method, Verdict.BROKEN_CONSTRAINT, 0);
    }
    boolean expanded = matched.isExpanded();
    List<Type> targets = targets(method, matched);
    for (int i = 0; i < targets.size(); i++) {
      if (method.method().isHost()) {
        targets.set(
            i,
            keepingNull(
                method.method(),
                matched.parameterOf().get(i),
                targets.get(i),
                call.arguments().get(i).value()));
      }
      if (!accepts(method, matched, i, targets.get(i), call)) {
        return new Candidate(
            method, expanded, matched.parameterOf(), targets, Verdict.WRONG_ARGUMENT, i);
      }
    }
    return new Candidate(method, expanded, matched.parameterOf(), targets, Verdict.APPLICABLE, 0);
  }

  /**
   * A host's {@code T} is a box, though it has become a primitive, and so takes what may be null.
   */
  private Type keepingNull(MethodInfo method, int parameter, Type target, BoundExpression value) {
    boolean mayBeNull =
        value.type() == BuiltinType.NULL
            || TypeFacts.isNullable(value.type())
            || HostValues.isBoxed(value);
    return mayBeNull
            && Primitives.isPrimitive(target)
            && !method.parameters().get(parameter).isParams()
            && HostValues.isReference(method, parameter)
        ? HostValues.boxOf(environment, target)
        : target;
  }

  /** Gives each argument its parameter (standard, 12.6.2.2). */
  private static Candidate match(MethodInstance method, Invocation call, boolean expanded) {
    List<ParameterInfo> parameters = method.method().parameters();
    List<Argument> arguments = call.arguments();
    int fixed = parameters.size() - (expanded ? 1 : 0);
    if (!expanded && arguments.size() > fixed) {
      return Candidate.failed(method, Verdict.ARGUMENT_COUNT, 0);
    }
    boolean named = call.hasNames();
    if (!named && !expanded && arguments.size() == fixed) {
      return new Candidate(
          method, false, Candidate.inOrder(fixed), List.of(), Verdict.APPLICABLE, 0);
    }
    List<Integer> parameterOf = new ArrayList<>(arguments.size());
    BitSet given = new BitSet();
    boolean inPlace = true;
    for (int i = 0; i < arguments.size(); i++) {
      String name = arguments.get(i).name();
      int index = name == null ? Math.min(i, fixed) : indexOf(parameters, name);
      if (index < 0) {
        return Candidate.failed(method, Verdict.UNKNOWN_NAME, i);
      }
      if (name == null ? !inPlace : given.get(index)) {
        return Candidate.failed(method, Verdict.MISPLACED_NAME, i);
      }
      inPlace &= name == null || index == i;
      given.set(index);
      parameterOf.add(index);
    }
    for (int i = given.nextClearBit(0); i < fixed; i = given.nextClearBit(i + 1)) {
      if (!parameters.get(i).isOptional() || call.form() == Invocation.Form.DELEGATE_CREATION) {
        return Candidate.failed(
            method, named ? Verdict.MISSING_ARGUMENT : Verdict.ARGUMENT_COUNT, i);
      }
    }
    return new Candidate(method, expanded, parameterOf, List.of(), Verdict.APPLICABLE, 0);
  }

  private static int indexOf(List<ParameterInfo> parameters, String name) {
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).name().equals(name)) {
        return i;
      }
    }
    return -1;
  }

  private @Nullable List<Type> infer(Candidate matched, Invocation call) {
    MethodInstance declared = matched.method();
    // New variables, since in a recursive call the arguments' types mention the method's own.
    List<TypeParameterInfo> unknowns = new ArrayList<>();
    for (TypeVariable variable : declared.method().typeParameters()) {
      unknowns.add(
          declared.method().isHost()
              ? new TypeParameterInfo(variable.toString(), variable.erasure(), environment)
              : new TypeParameterInfo(variable.toString(), Variance.NONE, null));
    }
    List<Type> targets =
        targets(
            new MethodInstance(declared.method(), declared.owner(), List.<Type>copyOf(unknowns)),
            matched);
    List<Type> inferred =
        new TypeInference(conversions, subtyping, functionTypes, unknowns)
            .infer(
                declared.method().isHost()
                    ? withClasses(call.arguments(), targets)
                    : call.arguments(),
                targets);
    for (int i = 0; inferred != null && i < unknowns.size(); i++) {
      if (unknowns.get(i).isJava() && !constraints.fitsErasure(unknowns.get(i), inferred.get(i))) {
        inferred.set(i, unknowns.get(i).erasure());
      }
      // What comes back as a type argument is cast to it, which the JVM allows only for a public
      // class.
      Type accessible = environment.accessibleType(inferred.get(i));
      if (!accessible.equals(inferred.get(i))
          && comesBack(declared.method(), i, call)
          && constraints.fitsErasure(unknowns.get(i), accessible)) {
        inferred.set(i, accessible);
      }
    }
    return inferred;
  }

  /**
   * Shows inference each {@code typeof(T)} for a host's {@code Class} as the {@code Class<T>} that
   * it becomes.
   */
  private List<Argument> withClasses(List<Argument> arguments, List<Type> targets) {
    List<Argument> seen = new ArrayList<>(arguments);
    for (int i = 0; i < seen.size(); i++) {
      Type named =
          seen.get(i).value() instanceof BoundTypeOf typeOf
              ? HostConversions.classOf(twins, typeOf.operand())
              : null;
      if (named != null
          && targets.get(i) instanceof ClassType target
          && HostTwins.is(target, "java.lang.Class")) {
        Span span = seen.get(i).written();
        seen.set(
            i,
            Argument.of(
                Variable.temporary(new ClassType(target.symbol(), List.of(named)), span).at(span)));
      }
    }
    return seen;
  }

  /** Tells whether a method may give a script values of one of its type parameters. */
  private static boolean comesBack(MethodInfo method, int typeParameter, Invocation call) {
    boolean callsBack = !method.isHost();
    for (Argument argument : call.arguments()) {
      callsBack |= argument.value() instanceof BoundUnconverted;
    }
    return callsBack
        || Substitution.mentions(
            method.type(), List.of(method.typeParameters().get(typeParameter)));
  }

  private static List<Type> targets(MethodInstance method, Candidate matched) {
    List<Integer> parameterOf = matched.parameterOf();
    List<Type> targets = new ArrayList<>(parameterOf.size());
    int rest = matched.isExpanded() ? method.method().parameters().size() - 1 : -1;
    for (int i = 0; i < parameterOf.size(); i++) {
      Type type = method.parameterType(parameterOf.get(i));
      if (parameterOf.get(i) == rest && type instanceof ArrayType array) {
        type = array.element();
      }
      targets.add(Wildcards.target(method, parameterOf.get(i), type));
    }
    return targets;
  }

  private boolean accepts(
      MethodInstance method, Candidate matched, int index, Type target, Invocation call) {
    Argument argument = call.arguments().get(index);
    BoundExpression value = argument.value();
    ParameterInfo parameter = method.method().parameters().get(matched.parameterOf().get(index));
    RefKind wanted = parameter.refKind();
    if (index == 0 && call.form() == Invocation.Form.EXTENSION) {
      return wanted == RefKind.REF ? value.type().equals(target) : isReceiver(value, target);
    }
    if (argument.refKind() != RefKind.NONE) {
      // The library writes an 'out' argument boxed, so a box and its primitive are alike to it.
      boolean isLibraryResult =
          wanted == RefKind.OUT
              && method.method().linkage() != null
              && method.method().kind() != MethodInfo.Kind.DELEGATE_INVOKE;
      boolean takesAnyType =
          value instanceof BoundUnconverted waiting
              && waiting.expression() instanceof TargetTyped.Declaration;
      return (argument.refKind() == wanted
              || (argument.refKind() == RefKind.REF && wanted == RefKind.IN))
          && (takesAnyType
              || value.type().equals(target)
              || (isLibraryResult && HostValues.areOneArgument(value.type(), target))
              || value.isError()
              || target == BuiltinType.ERROR);
    }
    if (wanted == RefKind.REF || wanted == RefKind.OUT) {
      return false;
    }
    // To the JVM, a string[] is no array of sequences.
    if (method.method().isHost()
        && value.type() instanceof ArrayType given
        && target instanceof ArrayType taken
        && given.element() == BuiltinType.STRING
        && !Types.isErasedSubtype(given, Types.erase(taken))) {
      return false;
    }
    return conversions.isImplicit(value, target);
  }

  /**
   * An extension method's receiver converts by identity, reference or boxing alone (standard,
   * 12.8.9.3).
   */
  private boolean isReceiver(BoundExpression value, Type target) {
    Conversion.Kind kind = conversions.implicit(value, target).kind();
    return kind == Conversion.Kind.IDENTITY
        || kind == Conversion.Kind.UPCAST
        || kind == Conversion.Kind.BOXING
        || kind == Conversion.Kind.TUPLE;
  }
}
