package org.cblang.internal.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.TargetTyped;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.Tuples;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.WellKnownType;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Which of two applicable methods or operators is better (standard, 12.6.4.3 to 12.6.4.7). */
final class Betterness {
  private static final int DIVIDED = 2;

  private final Conversions conversions;
  private final FunctionTypes functionTypes;
  private final Subtyping subtyping;
  private final HostTwins twins;

  Betterness(
      Conversions conversions, FunctionTypes functionTypes, Subtyping subtyping, HostTwins twins) {
    this.twins = twins;
    this.conversions = conversions;
    this.functionTypes = functionTypes;
    this.subtyping = subtyping;
  }

  boolean isBetter(Candidate one, Candidate other, List<Argument> arguments) {
    List<Type> first = HostOverloads.comparedTargets(one);
    List<Type> second = HostOverloads.comparedTargets(other);
    int order =
        compare(
            first,
            one.method().method().isHost() ? levelled(second, first, arguments) : second,
            arguments);
    if (order == 1 || order == -1) {
      return order == 1;
    }
    // Roslyn asks this before the standard's tie-breaks, and also where the parameter types differ.
    if (one.parametersUsed() != other.parametersUsed()) {
      return one.isExpanded() != other.isExpanded()
          ? other.isExpanded()
          : one.parametersUsed() == arguments.size();
    }
    return first.equals(second) && tieBreak(one, other, arguments) > 0;
  }

  /** Returns a host's targets, made the same as the others wherever a null prefers neither. */
  private List<Type> levelled(List<Type> targets, List<Type> others, List<Argument> arguments) {
    List<Type> levelled = new ArrayList<>(targets);
    for (int i = 0; i < targets.size(); i++) {
      if (arguments.get(i).value().type() == BuiltinType.NULL
          && HostOverloads.areUnrelatedInJava(targets.get(i), others.get(i), conversions)) {
        levelled.set(i, others.get(i));
      }
    }
    return levelled;
  }

  /**
   * Returns 1 or -1 if the arguments prefer just the first or the second targets, {@link #DIVIDED}
   * if both, and 0 if neither.
   */
  int compare(List<Type> one, List<Type> other, List<Argument> arguments) {
    int result = 0;
    for (int i = 0; i < arguments.size(); i++) {
      int order =
          arguments.get(i).refKind() != RefKind.NONE
              ? 0
              : compare(arguments.get(i).value(), one.get(i), other.get(i));
      if (order * result < 0) {
        return DIVIDED;
      }
      result = order != 0 ? order : result;
    }
    return result;
  }

  private int tieBreak(Candidate one, Candidate other, List<Argument> arguments) {
    MethodInfo first = one.method().method();
    MethodInfo second = other.method().method();
    int order =
        Boolean.compare(first.typeParameters().isEmpty(), second.typeParameters().isEmpty());
    order = order != 0 ? order : Boolean.compare(other.isExpanded(), one.isExpanded());

    order =
        order != 0 || !one.isExpanded()
            ? order
            : Integer.compare(first.parameters().size(), second.parameters().size());
    if (order != 0) {
      return order;
    }
    List<Type> firstDeclared = new ArrayList<>();
    List<Type> secondDeclared = new ArrayList<>();
    int byValue = 0;
    for (int i = 0; i < arguments.size(); i++) {
      ParameterInfo a = first.parameters().get(one.parameterOf().get(i));
      ParameterInfo b = second.parameters().get(other.parameterOf().get(i));
      firstDeclared.add(a.type());
      secondDeclared.add(b.type());
      byValue +=
          Boolean.compare(
              a.refKind() == arguments.get(i).refKind(), b.refKind() == arguments.get(i).refKind());
    }
    order = specificity(firstDeclared, secondDeclared);
    order = order != 0 ? order : byValue;
    return order != 0 || !one.isExpanded()
        ? order
        : compareTargets(
            one.method().parameterType(first.parameters().size() - 1),
            other.method().parameterType(second.parameters().size() - 1));
  }

  private static int specificity(List<Type> one, List<Type> other) {
    boolean more = false;
    boolean less = false;
    for (int i = 0; i < Math.min(one.size(), other.size()); i++) {
      int order = specificity(one.get(i), other.get(i));
      more |= order > 0;
      less |= order < 0;
    }
    return Boolean.compare(more, less);
  }

  private static int specificity(Type one, Type other) {
    if (one instanceof ArrayType first && other instanceof ArrayType second) {
      return specificity(first.element(), second.element());
    }
    return one instanceof ClassType first && other instanceof ClassType second
        ? specificity(first.arguments(), second.arguments())
        : Boolean.compare(other instanceof TypeVariable, one instanceof TypeVariable);
  }

  /**
   * The better conversion from an expression: 1 for the first target, -1 for the second, 0 for
   * neither.
   */
  private int compare(BoundExpression value, Type one, Type other) {
    if (one.equals(other)) {
      return 0;
    }
    TargetTyped waiting =
        value instanceof BoundUnconverted unconverted ? unconverted.expression() : null;
    if (waiting instanceof TargetTyped.Function function) {
      return compareFunction(function, one, other);
    }
    int exact = Boolean.compare(keepsNull(value, one), keepsNull(value, other));
    exact =
        exact != 0
            ? exact
            : Boolean.compare(matchesExactly(value, one), matchesExactly(value, other));
    exact =
        exact != 0
            ? exact
            : Boolean.compare(
                isNullableForm(value.type(), one), isNullableForm(value.type(), other));
    if (exact != 0) {
      return exact;
    }
    if (waiting instanceof TargetTyped.Aggregate aggregate && !aggregate.isTuple()) {
      return compareCollections(aggregate, one, other);
    }
    if (value.type() instanceof BuiltinType
        && !value.type().isReference()
        && (isHostTarget(one) || isHostTarget(other))
        && hostRank(one) != hostRank(other)) {
      return Integer.compare(hostRank(other), hostRank(one));
    }
    return compareTargets(one, other);
  }

  /**
   * Tells whether a target is the box that a primitive was just taken from, or its nullable type.
   */
  private static boolean keepsNull(BoundExpression value, Type target) {
    return HostValues.isBoxed(value)
        && (HostValues.original(value).type().equals(target)
            || TypeFacts.nullableUnderlying(target) == value.type());
  }

  /**
   * Tells whether a target is C#'s way to say a host's type, or a sequence of it, with its nulls.
   */
  private boolean isNullableForm(@Nullable Type type, Type target) {
    if (type != null
        && TypeFacts.is(target, WellKnownType.GENERIC_ENUMERABLE)
        && !((ClassType) target).arguments().isEmpty()) {
      Type element = subtyping.sequenceElement(type);
      return element != null
          && HostValues.isHostType(element)
          && isNullableForm(element, ((ClassType) target).arguments().get(0));
    }
    Type underlying = TypeFacts.nullableUnderlying(target);
    return type != null
        && underlying != null
        && (underlying == HostValues.unboxed(type) || underlying.equals(twins.twinOf(type)));
  }

  private static boolean matchesExactly(BoundExpression value, Type target) {
    if (value instanceof BoundUnconverted waiting
        && waiting.expression() instanceof TargetTyped.Aggregate tuple
        && tuple.isTuple()
        && Tuples.isTuple(target)) {
      List<Type> targets = Tuples.elements(target);
      boolean matches = targets.size() == tuple.elements().size();
      for (int i = 0; matches && i < targets.size(); i++) {
        matches = matchesExactly(tuple.elements().get(i), targets.get(i));
      }
      return matches;
    }
    return value.type().equals(target);
  }

  private int compareFunction(TargetTyped.Function function, Type one, Type other) {
    FunctionTypes.Shape first = functionTypes.shapeOf(one);
    FunctionTypes.Shape second = functionTypes.shapeOf(other);
    if (first == null || second == null) {
      return first == null && second == null ? compareTargets(one, other) : first != null ? 1 : -1;
    }
    int exact = Boolean.compare(returnsExactly(function, first), returnsExactly(function, second));
    exact =
        exact != 0
            ? exact
            : Boolean.compare(
                returnsNullableForm(function, first), returnsNullableForm(function, second));
    int order = exact != 0 ? exact : compareTargets(one, other);
    if (order != 0) {
      return order;
    }
    if (first.result() == BuiltinType.VOID || second.result() == BuiltinType.VOID) {
      return Boolean.compare(
          second.result() == BuiltinType.VOID, first.result() == BuiltinType.VOID);
    }
    List<BoundExpression> results = function.results(first.parameterTypes(), first.parameters());
    return results.size() == 1 && results.get(0) instanceof BoundUnconverted
        ? compare(results.get(0), first.result(), second.result())
        : compareTargets(first.result(), second.result());
  }

  private static boolean returnsExactly(TargetTyped.Function function, FunctionTypes.Shape shape) {
    return shape.result() != BuiltinType.VOID
        && shape.result().equals(function.inferResult(shape.parameterTypes(), shape.parameters()));
  }

  private boolean returnsNullableForm(TargetTyped.Function function, FunctionTypes.Shape shape) {
    return TypeFacts.isNullable(shape.result())
        && isNullableForm(
            function.inferResult(shape.parameterTypes(), shape.parameters()), shape.result());
  }

  private int compareCollections(TargetTyped.Aggregate collection, Type one, Type other) {
    int order = compareTargets(one, other);
    Type first = subtyping.sequenceElement(one);
    Type second = subtyping.sequenceElement(other);
    if (order != 0 || first == null || second == null) {
      return order;
    }
    for (BoundExpression element : collection.elements()) {
      int preferred = compare(element, first, second);
      if (preferred * order < 0) {
        return 0;
      }
      order = preferred != 0 ? preferred : order;
    }
    return order;
  }

  /** The better conversion target. */
  private int compareTargets(Type one, Type other) {
    Type first = Objects.requireNonNullElse(HostValues.unboxed(one), one);
    Type second = Objects.requireNonNullElse(HostValues.unboxed(other), other);
    if (Numbers.isJavaNarrow(first) && Numbers.isJavaNarrow(second)) {
      return Integer.compare(Numbers.bits(first), Numbers.bits(second));
    }
    int order =
        Boolean.compare(
            conversions.isImplicit(first, second), conversions.isImplicit(second, first));
    first = TypeFacts.withoutNullable(first);
    second = TypeFacts.withoutNullable(second);
    return order != 0
        ? order
        : Boolean.compare(isSignedBeside(first, second), isSignedBeside(second, first));
  }

  private static boolean isSignedBeside(Type signed, Type unsigned) {
    return Numbers.isIntegral(signed)
        && !Numbers.isUnsigned(signed)
        && Numbers.isUnsigned(unsigned)
        && unsigned != BuiltinType.CHAR
        && Numbers.bits(signed) <= Numbers.bits(unsigned);
  }

  private static boolean isHostTarget(Type target) {
    ClassInfo info = ClassInfo.of(target);
    return Numbers.isJavaNarrow(target) || (info != null && info.isHost());
  }

  /**
   * Ranks what a primitive goes through to reach a host: widening, its own box, any box, or
   * narrowing.
   */
  private static int hostRank(Type target) {
    Type boxed = HostValues.unboxed(target);
    if (Numbers.isJavaNarrow(boxed != null ? boxed : target)) {
      return 3;
    }
    return target instanceof BuiltinType && !target.isReference() ? 0 : boxed != null ? 1 : 2;
  }
}
