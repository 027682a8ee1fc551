package org.cblang.internal.check;

import java.util.Objects;
import org.cblang.internal.problem.Problem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.types.Arithmetic;
import org.cblang.internal.types.Primitives;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrConversion;
import org.cblang.ir.IrConvert;
import org.cblang.ir.IrExpression;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.WildcardType;

/** Which conversions exist, and the IR that carries them out. */
final class Conversions {
  private final Program program;

  Conversions(Program program) {
    this.program = program;
  }

  /**
   * Returns the type with which scripts compute: a host's boxes, bytes and shorts are not values.
   */
  static Type valueType(Type type) {
    Type unboxed = Objects.requireNonNullElse(Primitives.unboxed(type), type);
    return isNarrow(unboxed) ? BuiltinType.INT : unboxed;
  }

  static boolean isNarrow(Type type) {
    return type == BuiltinType.BYTE || type == BuiltinType.SHORT;
  }

  /** Tells whether one numeric type holds every value of another, as C# sees it. */
  static boolean widens(Type from, Type to) {
    // BuiltinType lists the numeric types from narrow to wide.
    return Primitives.isNumeric(from)
        && Primitives.isNumeric(to)
        && to != BuiltinType.CHAR
        && ((BuiltinType) from).compareTo((BuiltinType) to) < 0;
  }

  boolean isImplicit(Type from, Type to) {
    return isImplicit(from, to, false);
  }

  /** A library or host method, {@code toJava}, takes any value as an object in every dialect. */
  boolean isImplicit(Type from, Type to, boolean toJava) {
    if (from.equals(to) || from == BuiltinType.ERROR || to == BuiltinType.ERROR) {
      return true;
    }
    if (Primitives.isPrimitive(from)) {
      Type target = valueType(to);
      if (Primitives.isPrimitive(target)) {
        return from == target || widens(from, target);
      }
      return holdsBox(to, from) && (toJava || !program.has(Rule.NO_BOXING));
    }
    if (from == BuiltinType.NULL) {
      return holdsNull(to);
    }
    if (to == BuiltinType.OBJECT) {
      return from.isReference()
          && (toJava || from instanceof ClassType || !program.has(Rule.ONLY_INSTANCES_ARE_OBJECTS));
    }
    if (from instanceof ArrayType source && to instanceof ArrayType target) {
      return isImplicitArray(source, target, toJava);
    }
    if (from instanceof ClassType source && to instanceof ClassType target) {
      ClassType seen = Types.asSupertype(source, target.symbol());
      return seen != null && containsArguments(seen, target);
    }
    return Types.isErasedSubtype(from, to);
  }

  /**
   * Also counts boxing, array covariance and {@code decimal} where the dialect lacks them.
   * Overloads are chosen by this, so that a call is refused rather than sent to another method than
   * in C#.
   */
  boolean isImplicitInCSharp(Type from, Type to, boolean toJava) {
    return isImplicit(from, to, toJava)
        || (Primitives.isPrimitive(from) && to == BuiltinType.OBJECT)
        || isCovariant(from, to)
        || (Primitives.isIntegral(from) && isDecimal(to));
  }

  static boolean isDecimal(Type type) {
    return type instanceof ClassType named && named.symbol().fullName().equals("System.decimal");
  }

  private static boolean isCovariant(Type from, Type to) {
    return from instanceof ArrayType
        && to instanceof ArrayType target
        && target.size() == 0
        && Types.isErasedSubtype(from, to);
  }

  /** Converts implicitly, or reports {@code problem} with the two types and {@code subject}. */
  IrExpression coerce(IrExpression value, Type to, Problem problem, Object subject) {
    return isImplicit(value.type(), to)
        ? convert(to == BuiltinType.OBJECT ? program.unsigned.requireSigned(value) : value, to)
        : mismatch(value, to, problem, subject);
  }

  IrExpression coerce(IrExpression value, Type to) {
    return coerce(value, to, TypeProblem.CANNOT_CONVERT, "");
  }

  IrExpression mismatch(IrExpression value, Type to, Problem problem, Object subject) {
    Type from = value.type();
    if (from == BuiltinType.BOOL && program.has(Rule.NO_BOOLEAN_VALUES)) {
      return program.excluded(
          Rule.NO_BOOLEAN_VALUES, value.span(), "Boolean values; a condition can only be tested");
    }
    if (Primitives.isPrimitive(from) && to == BuiltinType.OBJECT) {
      return program.excluded(
          Rule.NO_BOXING, value.span(), "boxing; '" + from + "' does not convert to 'object'");
    }
    if (isCovariant(from, to)) {
      return program.unsupported(
          value.span(), "array covariance; '" + from + "' does not convert to '" + to + "'", null);
    }
    return program.errorWithHint(
        problem, value.span(), new Hints(program).forConversion(value, to), from, to, subject);
  }

  /** Carries out a conversion that {@link #isImplicit} allows. */
  IrExpression convert(IrExpression value, Type to) {
    Type from = value.type();
    Span span = value.span();
    if (from.equals(to) || from == BuiltinType.ERROR) {
      return value;
    }
    if (to == BuiltinType.ERROR) {
      return Ir.error(span);
    }
    if (isNarrow(to)) {
      return new IrConvert(span, to, IrConversion.CHECKED, convert(value, BuiltinType.INT));
    }
    if (Primitives.isPrimitive(to)) {
      return numeric(span, value, to);
    }
    if (Primitives.isPrimitive(from)) {
      Type boxed = Primitives.unboxed(to);
      return boxed != null
          ? new IrConvert(span, to, IrConversion.WRAP, convert(value, boxed))
          : new IrConvert(span, to, IrConversion.BOX, value);
    }
    if (value instanceof IrConstant constant && constant.value() == null) {
      return new IrConstant(span, to, null);
    }
    if (from instanceof ArrayType source && to instanceof ArrayType target && target.size() > 0) {
      return program.support.convertedCopy(value, source, target);
    }
    return new IrConvert(span, to, IrConversion.UPCAST, value);
  }

  IrExpression cast(Span span, IrExpression value, Type to) {
    Type from = value.type();
    if (Primitives.isNumeric(from) && Primitives.isNumeric(to)) {
      if (value instanceof IrConstant constant
          && !Arithmetic.fits(Objects.requireNonNull(constant.value()), to)) {
        return program.error(TypeProblem.CONSTANT_OVERFLOW, span, to);
      }
      program.unsigned.forget(value);
      return numeric(span, value, to);
    }
    if (isImplicit(from, to)) {
      return coerce(value, to);
    }
    if (Primitives.isPrimitive(to) && holdsBox(from, to)) {
      return program.has(Rule.NO_BOXING)
          ? program.excluded(Rule.NO_BOXING, span, "boxing; no object holds '" + to + "'")
          : new IrConvert(span, to, IrConversion.UNBOX, value);
    }
    if (mayBe(from, to)) {
      return new IrConvert(span, to, IrConversion.DOWNCAST, value);
    }
    return mismatch(value, to, TypeProblem.INVALID_CAST, "");
  }

  /** Tells whether a reference of one type can turn out to have the other. */
  boolean mayBe(Type from, Type to) {
    if (!from.isReference() || !to.isReference()) {
      return false;
    }
    return isImplicit(from, to)
        || isImplicit(to, from)
        || mayImplement(from, to)
        || mayImplement(to, from);
  }

  static IrExpression numeric(Span span, IrExpression value, Type to) {
    if (value instanceof IrConstant constant && constant.value() != null) {
      return new IrConstant(span, to, Arithmetic.convert(constant.value(), to));
    }
    return value.type() == to ? value : new IrConvert(span, to, IrConversion.NUMERIC, value);
  }

  private boolean holdsNull(Type type) {
    boolean alwaysHasValue =
        program.has(Rule.DEFAULT_VALUES)
            && !(type instanceof ClassType)
            && type != BuiltinType.OBJECT;
    return type.isReference() && !alwaysHasValue && !program.environment.isValueType(type);
  }

  private boolean isImplicitArray(ArrayType from, ArrayType to, boolean toJava) {
    if (to.size() > 0) {
      // An array with a size in its type is copied, element by element.
      return from.size() == to.size() && isImplicit(from.element(), to.element());
    }
    // A params object[] of the library's takes any array of references, as in C#.
    return from.element().equals(to.element())
        || (toJava && to.element() == BuiltinType.OBJECT && from.element().isReference());
  }

  private static boolean mayImplement(Type type, Type other) {
    return other instanceof ClassType implemented
        && implemented.symbol().isInterface()
        && type instanceof ClassType named
        && (!named.symbol().modifiers().contains(Modifier.SEALED)
            || (named.symbol().javaClass() != null && implemented.symbol().javaClass() != null));
  }

  private static boolean holdsBox(Type holder, Type primitive) {
    Class<?> javaClass = Types.javaClass(holder);
    return holder == BuiltinType.OBJECT
        || (javaClass != null && javaClass.isAssignableFrom(Primitives.boxClass(primitive)));
  }

  private boolean containsArguments(ClassType source, ClassType target) {
    for (int i = 0; i < Math.min(source.arguments().size(), target.arguments().size()); i++) {
      Type actual = source.arguments().get(i);
      Type wanted = target.arguments().get(i);
      boolean fits = actual.equals(wanted);
      if (!fits && wanted instanceof WildcardType wildcard) {
        fits =
            wildcard.upper()
                ? isWithin(Types.upperBound(actual), wildcard.bound())
                : isWithin(wildcard.bound(), actual);
      }
      // IEnumerable<T> is covariant in references.
      if (!fits && target.symbol().javaClass() == Iterable.class && actual.isReference()) {
        fits = isWithin(Types.upperBound(actual), wanted);
      }
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  private boolean isWithin(Type type, Type bound) {
    return type.equals(bound) || (bound.isReference() && isImplicit(type, bound, true));
  }
}
