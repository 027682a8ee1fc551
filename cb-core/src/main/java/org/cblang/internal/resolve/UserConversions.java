package org.cblang.internal.resolve;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.Conversion;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Chooses among user-defined conversion operators (standard, 10.5). */
final class UserConversions {
  /** Tells whether a standard implicit conversion exists, from an expression if one is given. */
  interface Encompassing {
    boolean isEncompassed(@Nullable BoundExpression value, Type from, Type to);
  }

  private record Applicable(MethodInstance method, Type from, Type to) {}

  private final MemberLookup lookup;
  private final Encompassing standard;

  UserConversions(MemberLookup lookup, Encompassing standard) {
    this.lookup = lookup;
    this.standard = standard;
  }

  Conversion find(@Nullable BoundExpression value, Type from, Type to, boolean byCast) {
    // Only the library may convert to an interface, for what release 1.0 let its old collections
    // do.
    if ((from instanceof BuiltinType && to instanceof BuiltinType)
        || TypeFacts.is(from, TypeKind.INTERFACE)
        || (TypeFacts.is(to, TypeKind.INTERFACE)
            && (ProgramClass.of(from) != null || !TypeFacts.is(from, TypeKind.CLASS)))) {
      return Conversion.NONE;
    }
    List<Applicable> applicable = new ArrayList<>(0);
    for (MethodInstance method : declared(from, to, byCast)) {
      Applicable operator = inForm(method, from, to);
      boolean takes =
          standard.isEncompassed(value, from, operator.from)
              || (byCast && isRelated(operator.from, from));
      if (takes && (byCast ? isRelated(operator.to, to) : isWithin(operator.to, to))) {
        applicable.add(operator);
      }
    }
    if (applicable.isEmpty()) {
      return Conversion.NONE;
    }
    Type source = mostSpecificSource(applicable, value, from);
    Type target = mostSpecificTarget(applicable, to);
    MethodInstance chosen = null;
    for (Applicable operator : applicable) {
      if (operator.from.equals(source) && operator.to.equals(target)) {
        if (chosen != null && !isLifted(operator)) {
          return isLifted(new Applicable(chosen, operator.from, operator.to))
              ? conversion(operator.method, byCast)
              : Conversion.NONE;
        }
        chosen = chosen != null ? chosen : operator.method;
      }
    }
    return chosen == null ? Conversion.NONE : conversion(chosen, byCast);
  }

  private static Conversion conversion(MethodInstance method, boolean byCast) {
    return new Conversion(Conversion.Kind.USER_DEFINED, !byCast, method);
  }

  private static boolean isLifted(Applicable operator) {
    return !operator.from.equals(operator.method.parameterType(0));
  }

  private List<MethodInstance> declared(Type from, Type to, boolean byCast) {
    Type source = TypeFacts.withoutNullable(from);
    Type target = TypeFacts.withoutNullable(to);
    List<MethodInstance> methods = lookup.operators(source, target, Operator.IMPLICIT_METHOD);
    if (byCast) {
      methods = new ArrayList<>(methods);
      methods.addAll(lookup.operators(source, target, Operator.EXPLICIT_METHOD));
    }
    return methods;
  }

  /**
   * Returns the operator, lifted (standard, 10.6.2) if the source is nullable and the target can
   * take the null.
   */
  private static Applicable inForm(MethodInstance method, Type from, Type to) {
    Type parameter = method.parameterType(0);
    Type result = method.resultType();
    if (TypeFacts.isNullable(to) && !TypeFacts.mayBeNull(result)) {
      result = new ClassType(((ClassType) to).symbol(), List.of(result));
    }
    if (TypeFacts.isNullable(from) && !TypeFacts.mayBeNull(parameter) && TypeFacts.mayBeNull(to)) {
      parameter = new ClassType(((ClassType) from).symbol(), List.of(parameter));
    }
    return new Applicable(method, parameter, result);
  }

  private boolean isWithin(Type from, Type to) {
    return standard.isEncompassed(null, from, to);
  }

  private boolean isRelated(Type one, Type other) {
    Type first = TypeFacts.withoutNullable(one);
    Type second = TypeFacts.withoutNullable(other);
    return isWithin(one, other)
        || isWithin(other, one)
        || isWithin(first, second)
        || isWithin(second, first);
  }

  private @Nullable Type mostSpecificSource(
      List<Applicable> operators, @Nullable BoundExpression value, Type from) {
    List<Type> all = new ArrayList<>();
    List<Type> encompassing = new ArrayList<>();
    for (Applicable operator : operators) {
      all.add(operator.from);
      if (standard.isEncompassed(value, from, operator.from)) {
        encompassing.add(operator.from);
      }
    }
    return all.contains(from)
        ? from
        : encompassing.isEmpty() ? extreme(all, true) : extreme(encompassing, false);
  }

  private @Nullable Type mostSpecificTarget(List<Applicable> operators, Type to) {
    List<Type> all = new ArrayList<>();
    List<Type> encompassed = new ArrayList<>();
    for (Applicable operator : operators) {
      all.add(operator.to);
      if (isWithin(operator.to, to)) {
        encompassed.add(operator.to);
      }
    }
    return all.contains(to)
        ? to
        : encompassed.isEmpty() ? extreme(all, false) : extreme(encompassed, true);
  }

  /**
   * Returns the most encompassing of some types, or the most encompassed; null if there is none.
   */
  private @Nullable Type extreme(List<Type> types, boolean widest) {
    Type best = types.get(0);
    for (Type type : types) {
      best = (widest ? isWithin(best, type) : isWithin(type, best)) ? type : best;
    }
    for (Type type : types) {
      if (!(widest ? isWithin(type, best) : isWithin(best, type))) {
        return null;
      }
    }
    return best;
  }
}
