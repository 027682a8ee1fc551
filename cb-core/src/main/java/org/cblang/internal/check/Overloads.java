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
    Candidate best = applicable.get(0);
    if (counted.size() > 1
        && program.has(Rule.AMBIGUOUS_NULL)
        && passesNullToLibrary(best.method, arguments)) {
      program.errorWithHint(
          TypeProblem.AMBIGUOUS_CALL,
          span,
          "cast the null, as in '(string) null'",
          best.method,
          "its other overloads in C#");
      return null;
    }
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
    return new Choice(best.method, convert(span, best, arguments), best.resultType);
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

  static String join(List<?> items) {
    String list = items.toString();
    return list.substring(1, list.length() - 1);
  }

  /** A method of a base class takes no part once one of a derived class applies. */
  private boolean isOutranked(MethodSymbol method, List<Candidate> winners) {
    for (Candidate winner : winners) {
      Type owner = winner.method.owner();
      if (!owner.equals(method.owner())
          && (method.owner() == BuiltinType.OBJECT
              ? winner.method.javaMember() == null
                  || winner.parameters.equals(method.parameterTypes())
              : winner.method.javaMember() == null
                  && Types.isErasedSubtype(owner, method.owner()))) {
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
      parameters.add(MemberLookup.typeIn(receiver, method, type));
    }
    Type result = MemberLookup.typeIn(receiver, method, method.resultType());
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
    return (Primitives.isPrimitive(target) || Conversions.isDecimal(target))
        ? 0
        : boxed != null ? 1 : 2;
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
          Conversions.toErased(
              argument, rest == null || i < fixed ? erased.get(i) : rest.element()));
    }
    if (rest != null) {
      List<IrExpression> spread = converted.subList(fixed, converted.size());
      IrExpression array = new IrArrayOf(span, rest, spread);
      spread.clear();
      converted.add(array);
    }
    return converted;
  }

  private void reportNone(
      Span span,
      List<MethodSymbol> methods,
      List<Candidate> counted,
      List<IrExpression> arguments) {
    MethodSymbol first = methods.get(0);
    SourceClass owner = program.sourceOf(first.owner());
    if (owner != null && owner.damaged) {
      return;
    }
    String name = first.isConstructor() ? first.owner().toString() : first.name();
    String hint =
        (methods.size() == 1 ? "it is " : "there are ")
            + join(methods.subList(0, Math.min(6, methods.size())))
            + (methods.size() > 6 ? ", ..." : "");
    if (counted.isEmpty()
        && name.equals("ToString")
        && Primitives.isNumeric(first.owner())
        && arguments.get(0).type() == BuiltinType.STRING) {
      program.errorWithHint(
          TypeProblem.NOT_IN_DIALECT,
          span,
          "use string.Format, as in string.Format(\"{0:F2}\", x)",
          program.language.name(),
          "format specifiers");
      return;
    }
    if (counted.isEmpty()) {
      program.errorWithHint(
          TypeProblem.ARGUMENT_COUNT,
          span,
          hint,
          name,
          arguments.size() + (arguments.size() == 1 ? " argument" : " arguments"));
      return;
    }
    int wrong = firstMismatch(counted.get(0), arguments);
    IrExpression argument = arguments.get(wrong);
    if (counted.size() == 1
        || (argument.type() == BuiltinType.BOOL && program.has(Rule.NO_BOOLEAN_VALUES))) {
      program.conversions.mismatch(
          argument, counted.get(0).parameters.get(wrong), TypeProblem.ARGUMENT_TYPE, name);
      return;
    }
    List<Type> types = new ArrayList<>();
    for (IrExpression each : arguments) {
      types.add(each.type());
    }
    program.errorWithHint(TypeProblem.NO_MATCHING_OVERLOAD, span, hint, name, join(types));
  }
}
