package org.cblang.internal.resolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.TargetTyped;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.DynamicType;
import org.cblang.internal.model.IntrinsicClass;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.Tuples;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeParameterInfo;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.cblang.symbol.Variance;
import org.cblang.symbol.WildcardType;
import org.jspecify.annotations.Nullable;

/**
 * Infers a generic method's type arguments from a call's arguments (standard, 12.6.3). Used once.
 */
final class TypeInference {
  private enum Bound {
    EXACT,
    LOWER,
    UPPER
  }

  private record Limit(Bound bound, Type type) {}

  /** A lambda or method group whose result has not been looked at yet. */
  private record Pending(TargetTyped.Function function, FunctionTypes.Shape shape) {}

  private final Conversions conversions;
  private final Subtyping subtyping;
  private final FunctionTypes functionTypes;
  private final List<TypeParameterInfo> variables;
  private final List<TypeParameterInfo> unfixed;
  private final List<List<Limit>> limits = new ArrayList<>();

  /** Each variable's type once it is fixed, and until then itself. */
  private final List<Type> fixed;

  private final List<Pending> pending = new ArrayList<>(0);

  TypeInference(
      Conversions conversions,
      Subtyping subtyping,
      FunctionTypes functionTypes,
      List<TypeParameterInfo> variables) {
    this.conversions = conversions;
    this.subtyping = subtyping;
    this.functionTypes = functionTypes;
    this.variables = variables;
    this.unfixed = new ArrayList<>(variables);
    this.fixed = new ArrayList<>(variables);
    for (int i = 0; i < variables.size(); i++) {
      limits.add(new ArrayList<>(2));
    }
  }

  static @Nullable Type bestCommonType(
      Conversions conversions,
      Subtyping subtyping,
      FunctionTypes functionTypes,
      List<BoundExpression> expressions) {
    TypeParameterInfo common = new TypeParameterInfo("T", Variance.NONE, null);
    TypeInference inference =
        new TypeInference(conversions, subtyping, functionTypes, List.of(common));
    for (BoundExpression expression : expressions) {
      if (expression.isError()) {
        return BuiltinType.ERROR;
      }
      inference.fromExpression(expression, common);
    }
    return inference.fix(common) ? inference.fixed.get(0) : null;
  }

  /**
   * Returns a type for each variable; null if that fails. A host's variable falls back on its
   * erasure.
   */
  @Nullable List<Type> infer(List<Argument> arguments, List<Type> targets) {
    for (int i = 0; i < arguments.size(); i++) {
      Argument argument = arguments.get(i);
      if (argument.refKind() == RefKind.NONE) {
        fromExpression(argument.value(), targets.get(i));
      } else if (hasType(argument.value().type())) {
        match(argument.value().type(), targets.get(i), Bound.EXACT);
      }
    }
    while (!unfixed.isEmpty()) {
      inferResults();
      List<TypeParameterInfo> ready = readyToFix();
      for (TypeParameterInfo variable : ready) {
        if (!fix(variable)) {
          return null;
        }
      }
      if (ready.isEmpty()) {
        return null;
      }
    }
    return fixed;
  }

  private void fromExpression(BoundExpression value, Type target) {
    TargetTyped waiting =
        value instanceof BoundUnconverted unconverted ? unconverted.expression() : null;
    if (waiting instanceof TargetTyped.Function function) {
      fromFunction(function, target);
    } else if (waiting instanceof TargetTyped.Aggregate aggregate
        && fromElements(aggregate, TypeFacts.withoutNullable(target))) {
      return;
    } else if (hasType(value.type())) {
      match(value.type(), target, Bound.LOWER);
    }
  }

  private boolean fromElements(TargetTyped.Aggregate aggregate, Type target) {
    List<BoundExpression> elements = aggregate.elements();
    List<Type> targets;
    if (aggregate.isTuple()) {
      targets = Tuples.isTuple(target) ? Tuples.elements(target) : List.of();
    } else {
      Type element = subtyping.sequenceElement(target);
      targets = element == null ? List.of() : Collections.nCopies(elements.size(), element);
    }
    for (int i = 0; targets.size() == elements.size() && i < elements.size(); i++) {
      fromExpression(elements.get(i), targets.get(i));
    }
    return targets.size() == elements.size();
  }

  private void fromFunction(TargetTyped.Function function, Type target) {
    FunctionTypes.Shape shape = functionTypes.shapeOf(target);
    if (shape == null) {
      Type natural = variables.contains(target) ? function.naturalType() : null;
      if (natural != null) {
        match(natural, target, Bound.LOWER);
      }
      return;
    }
    List<Type> written = function.explicitParameterTypes();
    for (int i = 0;
        written != null && written.size() == shape.parameterTypes().size() && i < written.size();
        i++) {
      match(written.get(i), shape.parameterTypes().get(i), Bound.EXACT);
    }
    pending.add(new Pending(function, shape));
  }

  /** Makes the output type inferences that no unfixed variable holds up. */
  private void inferResults() {
    for (int i = 0; i < pending.size(); i++) {
      Pending next = pending.get(i);
      if (waitsFor(next, unfixed)) {
        continue;
      }
      pending.remove(i--);
      if (Substitution.mentions(next.shape.result(), unfixed)) {
        List<Type> parameters = Substitution.apply(next.shape.parameterTypes(), variables, fixed);
        Type result = next.function.inferResult(parameters, next.shape.parameters());
        if (result != null && hasType(result)) {
          match(result, next.shape.result(), Bound.LOWER);
        } else {
          // A lambda that returns a lambda or a tuple without a type may still tell something.
          for (BoundExpression returned :
              next.function.results(parameters, next.shape.parameters())) {
            if (returned instanceof BoundUnconverted) {
              fromExpression(returned, next.shape.result());
            }
          }
        }
      }
    }
  }

  private static boolean waitsFor(Pending function, List<TypeParameterInfo> variables) {
    for (int i = 0;
        function.function.needsParameterTypes() && i < function.shape.parameterTypes().size();
        i++) {
      if (Substitution.mentions(function.shape.parameterTypes().get(i), variables)) {
        return true;
      }
    }
    return false;
  }

  /** Prefers the variables that depend on no other, and then those that others depend on. */
  private List<TypeParameterInfo> readyToFix() {
    List<TypeParameterInfo> independent = new ArrayList<>();
    List<TypeParameterInfo> awaited = new ArrayList<>();
    List<TypeParameterInfo> ofHost = new ArrayList<>();
    for (TypeParameterInfo variable : unfixed) {
      List<TypeParameterInfo> alone = List.of(variable);
      boolean depends = false;
      boolean isAwaited = false;
      for (Pending function : pending) {
        depends |= Substitution.mentions(function.shape.result(), alone);
        isAwaited |= waitsFor(function, alone);
      }
      if (!limitsOf(variable).isEmpty() && (!depends || isAwaited)) {
        (depends ? awaited : independent).add(variable);
      } else if (variable.isJava() && (!depends || isAwaited)) {
        ofHost.add(variable);
      }
    }
    return !independent.isEmpty() ? independent : !awaited.isEmpty() ? awaited : ofHost;
  }

  private List<Limit> limitsOf(Type variable) {
    return limits.get(variables.indexOf(variable));
  }

  /** Infers from the type that a value has to one that may mention the variables. */
  private void match(Type actual, Type target, Bound bound) {
    if (target instanceof WildcardType wildcard) {
      match(
          actual instanceof WildcardType given ? given.bound() : actual,
          wildcard.bound(),
          wildcard.upper() ? Bound.LOWER : Bound.UPPER);
    } else if (target instanceof TypeParameterInfo) {
      if (unfixed.contains(target)) {
        addLimit(limitsOf(target), new Limit(bound, Substitution.upperBound(actual)));
      }
    } else if (actual == BuiltinType.ERROR || DynamicType.is(actual)) {
      for (TypeParameterInfo variable : unfixed) {
        if (Substitution.mentions(target, List.of(variable))) {
          addLimit(limitsOf(variable), new Limit(bound, actual));
        }
      }
    } else if (ArrayTypes.rank(target) > 0 && ArrayTypes.rank(target) == ArrayTypes.rank(actual)) {
      matchReference(ArrayTypes.element(actual), ArrayTypes.element(target), bound);
    } else if (Substitution.mentions(target, unfixed)) {
      matchGeneric(Substitution.upperBound(actual), target, bound);
    }
  }

  private static void addLimit(List<Limit> known, Limit limit) {
    for (Limit other : known) {
      if (other.bound == limit.bound && other.type.equals(limit.type)) {
        return;
      }
    }
    known.add(limit);
  }

  private void matchGeneric(Type actual, Type target, Bound bound) {
    Type source = actual;
    Type wanted = target;
    if (bound == Bound.LOWER && target instanceof ClassType generic) {
      source = subtyping.uniqueSupertype(actual, generic.symbol());
    } else if (bound == Bound.UPPER && actual instanceof ClassType generic) {
      wanted = subtyping.uniqueSupertype(target, generic.symbol());
    }
    if (!(source instanceof ClassType from && wanted instanceof ClassType to)
        || !from.symbol().equals(to.symbol())) {
      return;
    }
    for (int i = 0; i < Math.min(from.arguments().size(), to.arguments().size()); i++) {
      Type argument = from.arguments().get(i);
      Variance variance =
          actual instanceof ArrayType || target instanceof ArrayType
              ? Variance.OUT
              : Subtyping.varianceOf(to, i);
      if (Tuples.isTuple(to) || TypeFacts.isNullable(to)) {
        match(argument, to.arguments().get(i), bound);
      } else if (argument instanceof WildcardType && isCapturing(to.arguments().get(i), variance)) {
        addLimit(limitsOf(to.arguments().get(i)), new Limit(Bound.EXACT, argument));
      } else if (variance == Variance.NONE || bound == Bound.EXACT) {
        match(
            argument,
            to.arguments().get(i),
            argument instanceof WildcardType ? Bound.LOWER : Bound.EXACT);
      } else {
        matchReference(
            argument,
            to.arguments().get(i),
            (variance == Variance.OUT) == (bound == Bound.LOWER) ? Bound.LOWER : Bound.UPPER);
      }
    }
  }

  /** A host's variable can stand for a wildcard, as Java's stands for its capture. */
  private boolean isCapturing(Type target, Variance variance) {
    return variance == Variance.NONE
        && target instanceof TypeParameterInfo variable
        && variable.isJava()
        && unfixed.contains(variable);
  }

  /** Only references vary. */
  private void matchReference(Type actual, Type target, Bound bound) {
    match(actual, target, TypeFacts.isReferenceType(actual) ? bound : Bound.EXACT);
  }

  private boolean fix(TypeParameterInfo variable) {
    List<Type> candidates = new ArrayList<>();
    for (Limit limit : limitsOf(variable)) {
      if (limit.type == BuiltinType.ERROR) {
        candidates = List.of(limit.type);
        break;
      }
      if (!candidates.contains(limit.type) && satisfies(limit.type, limitsOf(variable))) {
        candidates.add(limit.type);
      }
    }
    Type widest = variable.isJava() ? lowerBound(variable, candidates) : widest(candidates);
    if (widest == null) {
      return false;
    }
    fixed.set(variables.indexOf(variable), widest);
    unfixed.remove(variable);
    return true;
  }

  /**
   * In Java, {@code ? super T} only bounds {@code T} from above, so it yields to what a value
   * shows.
   */
  private Type lowerBound(TypeParameterInfo variable, List<Type> candidates) {
    for (Limit limit : limitsOf(variable)) {
      if (limit.bound != Bound.UPPER && candidates.contains(limit.type)) {
        return limit.type;
      }
    }
    return Objects.requireNonNullElse(widest(candidates), variable.erasure());
  }

  private boolean satisfies(Type candidate, List<Limit> all) {
    for (Limit limit : all) {
      boolean fits =
          switch (limit.bound) {
            case EXACT ->
                candidate.equals(limit.type) || HostValues.areOneArgument(candidate, limit.type);
            case LOWER -> conversions.isImplicit(limit.type, candidate);
            case UPPER -> conversions.isImplicit(candidate, limit.type);
          };
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  /** Returns the one candidate that all others convert to; null if there is none. */
  private @Nullable Type widest(List<Type> candidates) {
    Type widest = null;
    for (Type candidate : candidates) {
      boolean holdsAll = true;
      for (Type other : candidates) {
        holdsAll = holdsAll && conversions.isImplicit(other, candidate);
      }
      if (holdsAll
          && widest != null
          && HostValues.isHostType(widest) == HostValues.isHostType(candidate)) {
        return null;
      }
      // A host's type and its twin convert both ways, but only the host's keeps every value.
      widest =
          holdsAll && (widest == null || HostValues.isHostType(candidate)) ? candidate : widest;
    }
    return widest;
  }

  private static boolean hasType(Type type) {
    return type != BuiltinType.NULL && type != BuiltinType.VOID && !IntrinsicClass.isTypeless(type);
  }
}
