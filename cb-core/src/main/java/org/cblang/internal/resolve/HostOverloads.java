package org.cblang.internal.resolve;

import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.bound.BoundConditional;
import org.cblang.internal.bound.BoundConversion;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundTypeOf;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.Conversion;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Supertypes;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.types.Primitives;
import org.cblang.internal.types.Types;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.cblang.symbol.WildcardType;
import org.jspecify.annotations.Nullable;

/**
 * Where a host's methods or values take part in a call, what decides before or after C#'s rules.
 */
final class HostOverloads {

  private final Environment environment;
  private final Conversions conversions;
  private final Subtyping subtyping;
  private final HostTwins twins;

  HostOverloads(
      Environment environment, Conversions conversions, Subtyping subtyping, HostTwins twins) {
    this.environment = environment;
    this.conversions = conversions;
    this.subtyping = subtyping;
    this.twins = twins;
  }

  /**
   * Keeps the candidates that need no conversion that only a host's values have, if there are any.
   */
  List<Candidate> withoutHostConversions(List<Candidate> applicable, List<Argument> arguments) {
    List<Candidate> plain = new ArrayList<>(applicable.size());
    for (Candidate candidate : applicable) {
      boolean isPlain =
          (!candidate.isExpanded() || candidate.spreadArray(environment) != null)
              && !captures(candidate.method());
      for (int i = 0; isPlain && i < arguments.size(); i++) {
        BoundExpression value = arguments.get(i).value();
        boolean isNullForArgument =
            value.type() == BuiltinType.NULL
                && Primitives.isPrimitive(
                    candidate.method().parameterType(candidate.parameterOf().get(i)));
        isPlain =
            !isNullForArgument
                && !ranksLast(value, candidate.targets().get(i), candidate.method().method());
      }
      if (isPlain) {
        plain.add(candidate);
      }
    }
    return plain.isEmpty() ? applicable : plain;
  }

  /**
   * A twin does prefer its own Java class, since as an {@code Object} the host could not use it.
   */
  private boolean ranksLast(BoundExpression value, Type target, MethodInfo method) {
    if (value instanceof BoundUnconverted
        || !(method.isHost() || HostValues.isHostValue(value) || HostValues.isHostType(target))) {
      return false;
    }
    Type type = value.type();
    if (conversions.implicit(value, target).kind() == Conversion.Kind.HOST) {
      Type source = TypeFacts.withoutNullable(type);
      return !source.equals(twins.twinOf(target))
          && source != HostValues.unboxed(target)
          && !(value instanceof BoundTypeOf);
    }
    // To Java, an array, a string and a stream are no collections.

    boolean isStream =
        (method.isHost() || method.linkage() == null)
            && HostValues.isHostType(type)
            && !Supertypes.derives(type, target);
    return isSequence(target) && (isStream || (method.isHost() && isSequenceOnlyInCSharp(type)));
  }

  static boolean isSequence(Type type) {
    Class<?> javaClass = Types.javaClass(type);
    return javaClass != null && Iterable.class.isAssignableFrom(javaClass);
  }

  static boolean isSequenceOnlyInCSharp(Type type) {
    return type instanceof ArrayType || type == BuiltinType.STRING;
  }

  private static boolean captures(MethodInstance method) {
    for (Type argument : method.typeArguments()) {
      if (argument instanceof WildcardType) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the targets by which a candidate is compared. A spread {@code T...} holds boxes, yet
   * matches a primitive as exactly as a {@code T} does. In a generic class, release 1.0 compared a
   * method's own {@code T[]} or {@code T...} as its erasure.
   */
  static List<Type> comparedTargets(Candidate candidate) {
    MethodInfo method = candidate.method().method();
    if (!method.isHost()) {
      return candidate.targets();
    }
    List<Type> targets = new ArrayList<>(candidate.targets());
    for (int i = 0; i < targets.size(); i++) {
      Type parameter = method.parameterTypes().get(candidate.parameterOf().get(i));
      if (parameter instanceof ArrayType array
          && array.element() instanceof TypeVariable variable) {
        boolean isSpread =
            candidate.isExpanded()
                && candidate.parameterOf().get(i) == method.parameters().size() - 1;
        Type primitive = HostValues.unboxed(targets.get(i));
        if (method.typeParameters().contains(variable) && isOfGenericClass(method)) {
          targets.set(i, Types.erase(isSpread ? variable : array));
        } else if (isSpread && primitive != null) {
          targets.set(i, primitive);
        }
      }
    }
    return targets;
  }

  private static boolean isOfGenericClass(MethodInfo method) {
    Executable member = Objects.requireNonNull(method.linkage()).symbol().javaMember();
    return Objects.requireNonNull(member).getDeclaringClass().getTypeParameters().length > 0;
  }

  /** Tells whether a conversion that Java lacks is all that would rank two targets for a null. */
  static boolean areUnrelatedInJava(Type one, Type other, Conversions conversions) {
    return convertsOnlyInCSharp(one, other, conversions)
        || convertsOnlyInCSharp(other, one, conversions);
  }

  private static boolean convertsOnlyInCSharp(Type from, Type to, Conversions conversions) {
    return (isSequenceOnlyInCSharp(from) && isSequence(to))
        || conversions
            .classify(HostValues.scriptType(from), HostValues.scriptType(to))
            .equals(Conversion.implicit(Conversion.Kind.HOST));
  }

  /**
   * Returns a call whose boxes, bytes and shorts are no more than the primitives that scripts see.
   */
  static Invocation unboxed(Invocation call) {
    List<Argument> arguments = new ArrayList<>();
    for (Argument argument : call.arguments()) {
      BoundExpression value = argument.value();
      arguments.add(HostValues.original(value) == value ? argument : anyOf(value.type(), argument));
    }
    return new Invocation(call.typeArguments(), arguments, call.form());
  }

  static Argument anyOf(Type type, Argument like) {
    Span span = like.written();
    return new Argument(
        like.name(), like.refKind(), Variable.temporary(type, span).at(span), span, like.label());
  }

  /** Returns the winner, also of the ties that release 1.0 did not see; null if there is none. */
  static @Nullable Candidate winnerInFirstRelease(Resolution resolution) {
    Candidate best = resolution.best();
    Candidate rival = resolution.ambiguousWith();
    if (best == null || rival == null || differOnlyInBoxes(best, rival)) {
      return best;
    }
    boolean isBestNew = joinsUnlikeArguments(best);
    return isBestNew == joinsUnlikeArguments(rival) ? null : isBestNew ? rival : best;
  }

  /** Release 1.0 never let a type variable be its bound so that it could take two unlike values. */
  private static boolean joinsUnlikeArguments(Candidate candidate) {
    MethodInstance method = candidate.method();
    for (int i = 0; i < method.typeArguments().size(); i++) {
      Type bound = method.method().typeParameters().get(i).erasure();
      if (method.typeArguments().get(i).equals(bound)
          && Collections.frequency(candidate.targets(), bound) > 1) {
        return true;
      }
    }
    return false;
  }

  /** A {@code T} that is a {@code Short} and a {@code short} are one parameter to a script. */
  private static boolean differOnlyInBoxes(Candidate one, Candidate other) {
    return one.targets().equals(other.targets())
        && !one.isExpanded()
        && !other.isExpanded()
        && one.method().typeArguments().isEmpty()
        && other.method().typeArguments().isEmpty();
  }

  /**
   * Sends a box to the library's overload for {@code object}, which has the same effect and takes
   * null.
   */
  static Candidate keepingNull(
      Candidate winner, List<Candidate> applicable, List<Argument> arguments) {
    MethodInfo method = winner.method().method();
    if (method.linkage() == null || method.isHost()) {
      return winner;
    }
    List<Type> targets = new ArrayList<>(winner.targets());
    for (int i = 0; i < targets.size(); i++) {
      BoundExpression value = arguments.get(i).value();
      if (HostValues.isBoxed(value) && targets.get(i) == value.type()) {
        targets.set(i, BuiltinType.OBJECT);
      }
    }
    for (Candidate other : targets.equals(winner.targets()) ? List.<Candidate>of() : applicable) {
      if (other.targets().equals(targets)
          && !other.isExpanded()
          && other.method().resultType().equals(winner.method().resultType())) {
        return other;
      }
    }
    return winner;
  }

  /**
   * {@code string.Join} is ambiguous in C# for an array of a class, but a host's enums, amounts and
   * dates stand for value types, whose arrays are only sequences.
   */
  static boolean takesArrayAsSequence(Candidate candidate, List<Argument> arguments) {
    int last = arguments.size() - 1;
    return last >= 0
        && candidate.method().method().owner() == BuiltinType.STRING
        && arguments.get(last).value().type() instanceof ArrayType array
        && HostValues.isHostType(array.element())
        && TypeFacts.is(candidate.targets().get(last), WellKnownType.GENERIC_ENUMERABLE);
  }

  JavaOverloads java() {
    return new JavaOverloads(environment, subtyping);
  }

  /**
   * Returns a call whose {@code uint}s are {@code long}s, and in which a choice between a box and a
   * primitive is a primitive (JLS, 15.25.2); null if it has neither.
   */
  static @Nullable Invocation asInJava(Invocation call) {
    List<Argument> arguments = null;
    for (int i = 0; i < call.arguments().size(); i++) {
      Argument argument = call.arguments().get(i);
      BoundExpression value = argument.value();
      boolean isUnsigned = value.type() == BuiltinType.UINT32;
      if (argument.refKind() == RefKind.NONE
          && (isUnsigned || isPromotedChoice(HostValues.original(value)))) {
        arguments = arguments != null ? arguments : new ArrayList<>(call.arguments());
        arguments.set(i, anyOf(isUnsigned ? BuiltinType.LONG : value.type(), argument));
      }
    }
    return arguments == null ? null : new Invocation(call.typeArguments(), arguments, call.form());
  }

  private static boolean isPromotedChoice(BoundExpression value) {
    return value instanceof BoundConditional choice
        && (isBoxing(choice.whenTrue()) || isBoxing(choice.whenFalse()));
  }

  private static boolean isBoxing(BoundExpression value) {
    return value instanceof BoundConversion boxing
        && boxing.conversion() == Conversion.Kind.TO_HOST_BOX;
  }

  /** Tells whether an argument has a type that C#'s rules do not see: a box, a byte or a short. */
  static boolean needsJavasChoice(List<Argument> arguments) {
    for (Argument argument : arguments) {
      if (!(argument.value() instanceof BoundUnconverted)
          && !javaType(argument.value()).equals(argument.value().type())) {
        return true;
      }
    }
    return false;
  }

  static Type javaType(BoundExpression value) {
    Type type = HostValues.original(value).type();
    return type == BuiltinType.INT8
        ? BuiltinType.BYTE
        : type == BuiltinType.INT16 ? BuiltinType.SHORT : type;
  }
}
