package org.cblang.internal.lower.values;

import java.util.List;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundProperty;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.types.Primitives;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrSequence;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Generic code can compare only through methods. In its copy for a primitive type, those become
 * what code for that type would have said.
 */
public final class PrimitiveComparisons {
  private static final String COMPARE = "compare";

  private PrimitiveComparisons() {}

  /** Returns {@code left.CompareTo(right)} without its run-time type; null for any other call. */
  static @Nullable IrExpression compareTo(
      ProgramContext program,
      Span span,
      Invocations.Receiver left,
      MethodInstance method,
      List<IrExpression> arguments) {
    Type type = left.type();
    return (type == BuiltinType.INT || type == BuiltinType.LONG)
            && left.value().type() == type
            && method.method().name().equals("CompareTo")
            && arguments.get(0).type() == type
            && method.parameterType(0) == type
        ? program.support.callOverload(
            span, SupportClass.ARITHMETIC, COMPARE, left.value(), arguments.get(0))
        : null;
  }

  /** Turns {@code a.CompareTo(b) < 0} into {@code a < b}; returns null for any other comparison. */
  static @Nullable IrExpression withZero(
      IrExpression left, IrBinaryOperator operator, IrExpression right) {
    if (!(right instanceof IrConstant zero
        && zero.value() instanceof Integer number
        && number == 0)) {
      return null;
    }
    if (left instanceof IrSequence sequence) {
      IrExpression direct = withZero(sequence.result(), operator, right);
      return direct == null ? null : Ir.after(sequence.statements(), direct);
    }
    return left instanceof IrCall call
            && call.method().name().equals(COMPARE)
            && SupportClass.ARITHMETIC.is(Types.javaClass(call.method().owner()))
        ? Ir.compare(call.arguments().get(0), operator, call.arguments().get(1))
        : null;
  }

  /**
   * Returns the primitive's own method for a call of {@code Comparer<T>.Default.Compare} or {@code
   * EqualityComparer<T>.Default.Equals}; null for any other call.
   */
  public static @Nullable MethodInstance ofDefaultComparer(ProgramContext program, BoundCall call) {
    MethodInstance getter =
        call.receiver() instanceof BoundProperty property ? property.getter() : null;
    if (getter == null || call.arguments().size() != 2 || !getter.method().isStatic()) {
      return null;
    }
    Class<?> comparer = Types.javaClass(getter.owner());
    Type type = call.method().parameterType(0);
    boolean orders = SupportClass.COMPARER.is(comparer);
    return (orders || SupportClass.EQUALITY_COMPARER.is(comparer)) && Primitives.isPrimitive(type)
        ? DirectCalls.ownMethod(program, type, orders ? "CompareTo" : "Equals", List.of(type))
        : null;
  }
}
