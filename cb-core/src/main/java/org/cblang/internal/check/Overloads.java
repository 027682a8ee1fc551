package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.types.Primitives;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrArrayOf;
import org.cblang.ir.IrExpression;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.WildcardType;
import org.jspecify.annotations.Nullable;

/** Chooses among methods of one name, and converts the arguments for the winner. */
final class Overloads {
  /** The chosen method, its arguments as the IR passes them, and its result type for this call. */
  record Choice(MethodSymbol method, List<IrExpression> arguments, Type resultType) {}

  /**
   * A method with the type that each argument must have; {@code rest} is that of a spread array.
   */
  private record Candidate(
      MethodSymbol method, List<Type> parameters, Type resultType, @Nullable ArrayType rest) {}

  private final Program program;

  Overloads(Program program) {
    this.program = program;
  }

  /**
   * Returns the best of {@code methods}, which come nearest first; null after reporting an error.
   */
  @Nullable Choice choose(
      Span span, Type receiver, List<MethodSymbol> methods, List<IrExpression> arguments) {
    if (Ir.anyError(arguments)) {
      return null;
    }
    List<Candidate> counted = new ArrayList<>(methods.size());
    List<Candidate> applicable = new ArrayList<>(2);
    for (MethodSymbol method : methods) {
      if (isOutranked(method, program.has(Rule.OVERLOADING_BY_COUNT) ? counted : applicable)) {
        continue;
      }
      Candidate candidate = candidate(receiver, method, arguments, false);
      if (method.isVarargs() && (candidate == null || !accepts(candidate, arguments))) {
        candidate = candidate(receiver, method, arguments, true);
      }
      if (candidate != null) {
        counted.add(candidate);
        if (accepts(candidate, arguments)) {
          applicable.add(candidate);
        }
      }
    }
    if (applicable.isEmpty()) {
      reportNone(span, methods, counted, arguments);
      return null;
    }
    MethodSymbol nearest = applicable.get(0).method;
    if (counted.size() > 1
        && program.has(Rule.AMBIGUOUS_NULL)
        && passesNullToLibrary(nearest, arguments)) {
      program.errorWithHint(
          TypeProblem.AMBIGUOUS_CALL,
          span,
          "cast the null, as in '(string) null'",
          nearest,
          "its other overloads in C#");
      return null;
    }
    Candidate best = best(span, applicable, arguments);
    return best == null
        ? null
        : new Choice(best.method, convert(span, best, arguments), best.resultType);
  }

  /** Returns the candidate that beats every other; null after reporting that none does. */
  private @Nullable Candidate best(
      Span span, List<Candidate> applicable, List<IrExpression> arguments) {
    Candidate best = applicable.get(0);
    for (Candidate other : applicable) {
      best = isBetter(other, best, arguments) ? other : best;
    }
    for (Candidate other : applicable) {
      if (other.method != best.method && !isBetter(best, other, arguments)) {
        if (!best.parameters.contains(BuiltinType.ERROR)
            && !other.parameters.contains(BuiltinType.ERROR)) {
          program.error(TypeProblem.AMBIGUOUS_CALL, span, best.method, "'" + other.method + "'");
        }
        return null;
      }
    }
    return best;
  }

  private static boolean passesNullToLibrary(MethodSymbol method, List<IrExpression> arguments) {
    boolean hasNull = false;
    for (IrExpression argument : arguments) {
      hasNull |= argument.type() == BuiltinType.NULL;
    }
    return hasNull
        && method.javaMember() != null
        && method.owner() instanceof ClassType owner
        && owner.symbol().modifiers().contains(Modifier.STATIC);
  }

  /** A method of a base class takes no part once one of a derived class applies. */
  private boolean isOutranked(MethodSymbol method, List<Candidate> winners) {
    for (Candidate winner : winners) {
      Type owner = winner.method.owner();
      boolean inScript = winner.method.javaMember() == null;
      // Among Java's classes the environment has settled hiding already, but not for 'object'.
      boolean outranks =
          method.owner() == BuiltinType.OBJECT
              ? inScript || winner.parameters.equals(method.parameterTypes())
              : inScript && Types.isErasedSubtype(owner, method.owner());
      if (outranks && !owner.equals(method.owner())) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Candidate candidate(
      Type receiver, MethodSymbol method, List<IrExpression> arguments, boolean spread) {
    List<Type> declared = method.parameterTypes();
    int fixed = declared.size() - (spread ? 1 : 0);
    if (spread ? arguments.size() < fixed : arguments.size() != fixed) {
      return null;
    }
    if (method.javaMember() == null) {
      return new Candidate(method, declared, method.resultType(), null);
    }
    List<Type> parameters = new ArrayList<>(arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      Type type = i < fixed ? declared.get(i) : ((ArrayType) declared.get(fixed)).element();
      parameters.add(Erasure.typeIn(receiver, method, type));
    }
    Type result = Erasure.typeIn(receiver, method, method.resultType());
    if (!method.typeParameters().isEmpty()) {
      List<Type> inferred = Inference.infer(method.typeParameters(), parameters, arguments);
      for (int i = 0; i < parameters.size(); i++) {
        parameters.set(i, Types.substitute(parameters.get(i), method.typeParameters(), inferred));
      }
      // With nothing to infer from, as in Optional.empty(), the result fits any type arguments.
      result =
          arguments.isEmpty()
              ? Types.erase(result)
              : Types.substitute(result, method.typeParameters(), inferred);
    }
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i) instanceof WildcardType wildcard) {
        parameters.set(i, wildcard.upper() ? BuiltinType.NULL : wildcard.bound());
      }
    }
    return new Candidate(
        method, parameters, result, spread ? (ArrayType) Types.erase(declared.get(fixed)) : null);
  }

  private boolean accepts(Candidate candidate, List<IrExpression> arguments) {
    return firstMismatch(candidate, arguments) < 0;
  }

  private int firstMismatch(Candidate candidate, List<IrExpression> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      Type parameter = candidate.parameters.get(i);
      Type argument = arguments.get(i).type();
      // Java's T[] holds only references, though T stands for a primitive in a type argument.
      boolean wrongArray =
          argument instanceof ArrayType
              && candidate.rest == null
              && candidate.method.erasedParameterTypes().get(i) instanceof ArrayType erased
              && candidate.method.javaMember() != null
              && !Types.isErasedSubtype(argument, erased);
      if (wrongArray
          || !program.conversions.isImplicitInCSharp(
              argument, parameter, candidate.method.javaMember() != null)) {
        return i;
      }
    }
    return -1;
  }

  private boolean isBetter(Candidate one, Candidate other, List<IrExpression> arguments) {
    boolean anyBetter = false;
    for (int i = 0; i < arguments.size(); i++) {
      Type argument = arguments.get(i).type();
      if (isBetterTarget(argument, other.parameters.get(i), one.parameters.get(i))) {
        return false;
      }
      anyBetter |= isBetterTarget(argument, one.parameters.get(i), other.parameters.get(i));
    }
    return anyBetter || (one.parameters.equals(other.parameters) && tieRank(one) < tieRank(other));
  }

  /**
   * Between equal parameters, a plain method beats one that spreads, and both beat a generic one.
   */
  private static int tieRank(Candidate candidate) {
    return (candidate.method.typeParameters().isEmpty() ? 0 : 2) + (candidate.rest == null ? 0 : 1);
  }

  private boolean isBetterTarget(Type argument, Type one, Type other) {
    if (one.equals(other) || argument.equals(other)) {
      return false;
    }
    if (argument.equals(one)) {
      return true;
    }
    if (Primitives.isPrimitive(argument) && detour(one) != detour(other)) {
      return detour(one) < detour(other);
    }
    Type first = Objects.requireNonNullElse(Primitives.unboxed(one), one);
    Type second = Objects.requireNonNullElse(Primitives.unboxed(other), other);
    if (Conversions.isNarrow(first) && Conversions.isNarrow(second)) {
      return Conversions.widens(second, first);
    }
    return program.conversions.isImplicitInCSharp(first, second, true)
        && !program.conversions.isImplicitInCSharp(second, first, true);
  }

  /** Ranks what a primitive must go through: widening, a host's box, any box, or narrowing. */
  private static int detour(Type target) {
    Type boxed = Primitives.unboxed(target);
    if (Conversions.isNarrow(boxed != null ? boxed : target)) {
      return 3;
    }
    if (Primitives.isPrimitive(target) || Conversions.isDecimal(target)) {
      return 0;
    }
    return boxed != null ? 1 : 2;
  }

  private List<IrExpression> convert(Span span, Candidate candidate, List<IrExpression> arguments) {
    List<Type> erased = candidate.method.erasedParameterTypes();
    ArrayType rest = candidate.rest;
    int fixed = erased.size() - (rest == null ? 0 : 1);
    List<IrExpression> converted = new ArrayList<>(arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      IrExpression argument = arguments.get(i);
      Type parameter = candidate.parameters.get(i);
      argument =
          program.conversions.isImplicit(
                  argument.type(), parameter, candidate.method.javaMember() != null)
              ? program.conversions.convert(argument, parameter)
              : program.conversions.mismatch(
                  argument, parameter, TypeProblem.ARGUMENT_TYPE, candidate.method.name());
      converted.add(
          Erasure.toErased(argument, rest == null || i < fixed ? erased.get(i) : rest.element()));
    }
    if (rest != null) {
      List<IrExpression> spread = converted.subList(fixed, converted.size());
      IrExpression array = new IrArrayOf(span, rest, spread);
      spread.clear();
      converted.add(array);
    }
    return converted;
  }

  /** {@code counted} are the candidates that take this many arguments. */
  private void reportNone(
      Span span,
      List<MethodSymbol> methods,
      List<Candidate> counted,
      List<IrExpression> arguments) {
    SourceClass owner = program.sourceOf(methods.get(0).owner());
    if (owner != null && owner.damaged) {
      return;
    }
    RefusedCall call = new RefusedCall(program, span, methods, arguments);
    if (counted.isEmpty()) {
      call.reportCount();
      return;
    }
    int wrong = firstMismatch(counted.get(0), arguments);
    call.reportTypes(
        arguments.get(wrong), counted.get(0).parameters.get(wrong), counted.size() == 1);
  }
}
