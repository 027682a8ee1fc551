package org.cblang.internal.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.types.Primitives;
import org.cblang.internal.types.Types;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Chooses among a host's methods as javac does (JLS, 15.12.2). */
final class JavaOverloads {
  /** Java tries these in turn. */
  private enum Phase {
    SUBTYPING,
    BOXING,
    VARIABLE_ARITY,
    NEVER
  }

  private final Environment environment;
  private final Subtyping subtyping;

  JavaOverloads(Environment environment, Subtyping subtyping) {
    this.environment = environment;
    this.subtyping = subtyping;
  }

  /** Returns the host's method that javac would call; null if it would call none. */
  @Nullable Candidate choose(List<Candidate> applicable, List<Argument> arguments) {
    List<Candidate> earliest = new ArrayList<>();
    Phase best = Phase.VARIABLE_ARITY;
    for (Candidate candidate : applicable) {
      if (!candidate.method().method().isHost()) {
        return null;
      }
      Phase phase = phaseOf(candidate, arguments);
      if (phase.compareTo(best) < 0) {
        earliest.clear();
        best = phase;
      }
      if (phase == best) {
        earliest.add(candidate);
      }
    }
    Candidate chosen = null;
    for (Candidate candidate : earliest) {
      boolean beatsAll = true;
      for (Candidate other : earliest) {
        beatsAll &= other.equals(candidate) || isMoreSpecific(candidate, other);
      }
      if (beatsAll && chosen != null) {
        return null;
      }
      chosen = beatsAll ? candidate : chosen;
    }
    return chosen;
  }

  private Phase phaseOf(Candidate candidate, List<Argument> arguments) {
    Phase phase = Phase.SUBTYPING;
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).value() instanceof BoundUnconverted) {
        continue;
      }
      Type given = HostOverloads.javaType(arguments.get(i).value());
      Type wanted = javaTarget(candidate, i);
      if (HostOverloads.isSequenceOnlyInCSharp(given) && HostOverloads.isSequence(wanted)) {
        phase = Phase.NEVER;
      } else if (Primitives.isPrimitive(given) == Primitives.isPrimitive(wanted)) {
        phase =
            isSubtype(given, wanted)
                    || !(Primitives.isPrimitive(given) || HostValues.unboxed(given) != null)
                ? phase
                : Phase.NEVER;
      } else {
        Type converted =
            Primitives.isPrimitive(given)
                ? HostValues.boxOf(environment, given)
                : HostValues.unboxed(given);
        phase =
            converted != null && isSubtype(converted, wanted) && phase != Phase.NEVER
                ? Phase.BOXING
                : Phase.NEVER;
      }
    }
    return candidate.isExpanded() && phase != Phase.NEVER ? Phase.VARIABLE_ARITY : phase;
  }

  private boolean isMoreSpecific(Candidate one, Candidate other) {
    int count =
        Math.max(
            one.targets().size(),
            one.isExpanded() ? other.method().method().parameters().size() : 0);
    for (int i = 0; i < count; i++) {
      if (!isSubtype(declaredTarget(one, i), declaredTarget(other, i))) {
        return false;
      }
    }
    return true;
  }

  private boolean isSubtype(Type from, Type to) {
    if (Primitives.isPrimitive(from) || Primitives.isPrimitive(to)) {
      return from == to
          || (Primitives.isPrimitive(from)
              && Primitives.isPrimitive(to)
              && Numbers.widens(from, to));
    }
    return subtyping.isSubtype(from, to);
  }

  /** A method's own type variable takes whatever its bound does, and a class's holds a box. */
  private Type javaTarget(Candidate candidate, int index) {
    Type target = candidate.targets().get(index);
    return declared(candidate, index) instanceof TypeVariable || Primitives.isPrimitive(target)
        ? declaredTarget(candidate, index)
        : target;
  }

  private Type declaredTarget(Candidate candidate, int index) {
    MethodInstance method = candidate.method();
    Type declared = declared(candidate, index);
    Type type = Substitution.upperBound(Substitution.asMemberOf(method.owner(), declared));
    if (Substitution.mentions(type, method.method().typeParameters())) {
      return Types.erase(type);
    }
    return Primitives.isPrimitive(type) && isErasedToReference(candidate, index)
        ? HostValues.boxOf(environment, type)
        : type;
  }

  private static boolean isErasedToReference(Candidate candidate, int index) {
    List<Type> erased =
        Objects.requireNonNull(candidate.method().method().linkage())
            .symbol()
            .erasedParameterTypes();
    return element(candidate, erased, index).isReference();
  }

  private static Type declared(Candidate candidate, int index) {
    return element(candidate, candidate.method().method().parameterTypes(), index);
  }

  private static Type element(Candidate candidate, List<Type> parameters, int index) {
    int last = parameters.size() - 1;
    return candidate.isExpanded() && index >= last
        ? ((ArrayType) parameters.get(last)).element()
        : parameters.get(index);
  }
}
