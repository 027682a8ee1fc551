package org.cblang.internal.check;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrExpression;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MethodSymbol;

/**
 * Tracks what C# types as {@code uint}: a literal from 2^31 to 2^32 - 1 with no suffix, and what is
 * computed from it. Such a value is held as a long, and refused wherever the two types would
 * differ.
 */
final class UnsignedValues {
  private static final long LARGEST = 0xFFFF_FFFFL;

  private final Program program;
  private final Set<IrExpression> values = Collections.newSetFromMap(new IdentityHashMap<>(0));

  UnsignedValues(Program program) {
    this.program = program;
  }

  void noteLiteral(IrConstant literal) {
    String text = literal.span().text();
    if (literal.value() instanceof Long value
        && value > Integer.MAX_VALUE
        && value <= LARGEST
        && !text.endsWith("L")
        && !text.endsWith("l")) {
      values.add(literal);
    }
  }

  /** Notes that a value has been converted to a type that the program names. */
  void forget(IrExpression value) {
    if (value.type() == BuiltinType.LONG) {
      values.remove(value);
    }
  }

  boolean contains(IrExpression value) {
    return value.type() == BuiltinType.LONG && !values.isEmpty() && values.contains(value);
  }

  /** Checks the result of an arithmetic operator, which was computed in longs. */
  IrExpression operate(
      IrExpression left, boolean isShift, IrExpression right, IrExpression result) {
    if (Ir.isError(result) || !(isShift ? contains(left) : meetUnsigned(left, right))) {
      return result;
    }
    boolean inRange =
        result instanceof IrConstant constant
            && constant.value() instanceof Long value
            && value >= 0
            && value <= LARGEST;
    // A uint takes five bits of a shift's count, and a long takes six.
    boolean shiftsFurther =
        isShift
            && right instanceof IrConstant amount
            && amount.value() instanceof Integer count
            && count >>> 5 != 0;
    if (!inRange || shiftsFurther) {
      return refuse(result.span());
    }
    values.add(result);
    return result;
  }

  /** Checks {@code ?:}, whose {@code result} is one of two values. */
  IrExpression choose(IrExpression one, IrExpression other, IrExpression result) {
    if (meetUnsigned(one, other)) {
      values.add(result);
    } else if ((contains(one) && other.type() == BuiltinType.INT)
        || (contains(other) && one.type() == BuiltinType.INT)) {
      return refuse(result.span());
    }
    return result;
  }

  /** .NET's Math has {@code uint} overloads, whose results are unsigned too. */
  void noteCall(MethodSymbol method, List<IrExpression> arguments, IrExpression result) {
    if (result.type() == BuiltinType.LONG
        && arguments.size() > 1
        && meetUnsigned(arguments.get(0), arguments.get(1))
        && method.owner() instanceof ClassType owner
        && owner.symbol().fullName().equals("System.Math")) {
      values.add(result);
    }
  }

  /** Checks a value whose type lives on: in a {@code var}, an inferred array or a box. */
  IrExpression requireSigned(IrExpression value) {
    return contains(value) ? refuse(value.span()) : value;
  }

  private boolean meetUnsigned(IrExpression one, IrExpression other) {
    return (contains(one) && convertsToUnsigned(other))
        || (contains(other) && convertsToUnsigned(one));
  }

  private boolean convertsToUnsigned(IrExpression value) {
    return contains(value)
        || value.type() == BuiltinType.CHAR
        || (value instanceof IrConstant constant
            && constant.value() instanceof Integer number
            && number >= 0);
  }

  private IrExpression refuse(Span span) {
    return program.unsupported(
        span,
        "unsigned types, and C# makes this a 'uint'",
        "end the literal with 'L' to make it a long");
  }
}
