package org.cblang.internal.types;

import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrUnaryOperator;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Evaluates the IR's operators on constants, exactly as the running program would. */
public final class Arithmetic {
  private Arithmetic() {}

  public static Object unary(IrUnaryOperator operator, Object operand) {
    if (operand instanceof Integer value) {
      return operator == IrUnaryOperator.NEGATE ? -value : ~value;
    }
    if (operand instanceof Long value) {
      return operator == IrUnaryOperator.NEGATE ? -value : ~value;
    }
    if (operand instanceof Float value) {
      return -value;
    }
    if (operand instanceof Double value) {
      return -value;
    }
    return !(Boolean) operand;
  }

  /** Returns the result, or null if the operator faults. */
  public static @Nullable Object binary(
      IrBinaryOperator operator, @Nullable Object left, @Nullable Object right) {
    if (left instanceof Boolean a && right instanceof Boolean b) {
      return logical(operator, a, b);
    }
    if (!(left instanceof Number a) || !(right instanceof Number b)) {
      return compare(operator, order((String) left, (String) right));
    }
    if (a instanceof Float || a instanceof Double) {
      // A double has enough bits that rounding its result to a float gives the float result.
      Object result = real(operator, a.doubleValue(), b.doubleValue());
      return a instanceof Float && result instanceof Double wide
          ? (Object) wide.floatValue()
          : result;
    }
    boolean narrow = a instanceof Integer;
    Object result = integral(operator, a.longValue(), b.longValue(), narrow);
    return narrow && result instanceof Long wide ? (Object) wide.intValue() : result;
  }

  /** Tells whether the true result of an operator on two integers differs from the wrapped one. */
  public static boolean overflows(IrBinaryOperator operator, Number left, Number right) {
    long a = left.longValue();
    long b = right.longValue();
    try {
      long exact =
          switch (operator) {
            case ADD -> Math.addExact(a, b);
            case SUBTRACT -> Math.subtractExact(a, b);
            case MULTIPLY -> Math.multiplyExact(a, b);
            case DIVIDE, REMAINDER -> b == -1 ? Math.negateExact(a) : 0;
            default -> 0;
          };
      return left instanceof Integer && exact != (int) exact;
    } catch (ArithmeticException beyondLong) {
      return true;
    }
  }

  /** Applies {@link IrConversion#NUMERIC} to a number or a char. */
  public static Object convert(Object value, Type target) {
    Number number = value instanceof Character c ? Integer.valueOf(c) : (Number) value;
    return switch ((BuiltinType) target) {
      case BYTE -> Byte.valueOf((byte) toInt(number));
      case SHORT -> Short.valueOf((short) toInt(number));
      case CHAR -> Character.valueOf((char) toInt(number));
      case INT -> Integer.valueOf(toInt(number));
      case LONG ->
          Long.valueOf(fits(number, BuiltinType.LONG) ? number.longValue() : Long.MIN_VALUE);
      case FLOAT -> Float.valueOf(number.floatValue());
      case DOUBLE -> Double.valueOf(number.doubleValue());
      default -> throw new IllegalArgumentException(target + " is not numeric");
    };
  }

  /** Tells whether a number or a char, without its fraction, is in a numeric type's range. */
  public static boolean fits(Object value, Type target) {
    Number number = value instanceof Character c ? Integer.valueOf(c) : (Number) value;
    double real = number.doubleValue();
    return switch ((BuiltinType) target) {
      case BYTE -> real > Byte.MIN_VALUE - 1 && real < Byte.MAX_VALUE + 1;
      case SHORT -> real > Short.MIN_VALUE - 1 && real < Short.MAX_VALUE + 1;
      case CHAR -> real > -1 && real < Character.MAX_VALUE + 1;
      case INT -> real > Integer.MIN_VALUE - 1.0 && real < Integer.MAX_VALUE + 1.0;
      case LONG -> number instanceof Long || (real >= -0x1p63 && real < 0x1p63);
      default -> true;
    };
  }

  private static int toInt(Number number) {
    return number instanceof Long || fits(number, BuiltinType.INT)
        ? number.intValue()
        : Integer.MIN_VALUE;
  }

  private static boolean logical(IrBinaryOperator operator, boolean a, boolean b) {
    return switch (operator) {
      case AND, AND_ALSO -> a && b;
      case OR, OR_ELSE -> a || b;
      case EQUAL -> a == b;
      default -> a != b;
    };
  }

  private static @Nullable Object integral(
      IrBinaryOperator operator, long a, long b, boolean narrow) {
    long shift = b & (narrow ? 31 : 63);
    boolean faults = b == 0 || (b == -1 && a == (narrow ? Integer.MIN_VALUE : Long.MIN_VALUE));
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> faults ? null : a / b;
      case REMAINDER -> faults ? null : a % b;
      case WRAPPING_DIVIDE -> b == 0 ? null : a / b;
      case WRAPPING_REMAINDER -> b == 0 ? null : a % b;
      case SHIFT_LEFT -> a << shift;
      case SHIFT_RIGHT -> a >> shift;
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      default -> compare(operator, Long.compare(a, b));
    };
  }

  private static Object real(IrBinaryOperator operator, double a, double b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      default ->
          (Double.isNaN(a) || Double.isNaN(b))
              ? operator == IrBinaryOperator.NOT_EQUAL
              : compare(operator, a == b ? 0 : Double.compare(a, b));
    };
  }

  private static int order(@Nullable String a, @Nullable String b) {
    if (a == null || b == null) {
      return Boolean.compare(a != null, b != null);
    }
    return a.compareTo(b);
  }

  private static boolean compare(IrBinaryOperator operator, int order) {
    return switch (operator) {
      case EQUAL, SAME -> order == 0;
      case NOT_EQUAL, NOT_SAME -> order != 0;
      case LESS -> order < 0;
      case LESS_OR_EQUAL -> order <= 0;
      case GREATER -> order > 0;
      case GREATER_OR_EQUAL -> order >= 0;
      default -> throw new IllegalArgumentException(operator + " does not take these operands");
    };
  }

  /** Tells whether an operator's right operand may be skipped. */
  public static boolean isShortCircuit(IrBinaryOperator operator) {
    return operator == IrBinaryOperator.AND_ALSO || operator == IrBinaryOperator.OR_ELSE;
  }
}
