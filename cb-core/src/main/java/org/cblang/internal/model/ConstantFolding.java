package org.cblang.internal.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Evaluates operators and conversions on {@link Constant}s (standard, 12.23). */
public final class ConstantFolding {
  /** What stands for a result that does not exist. */
  public enum Failure {
    OVERFLOW,
    DIVISION_BY_ZERO
  }

  private static final int DECIMAL_BITS = 96;
  private static final int DECIMAL_SCALE = 28;

  private ConstantFolding() {}

  /** Returns the value or a {@link Failure}; with {@code wraps}, an integer keeps its low bits. */
  public static Object unary(Operator operator, Type type, Object operand, boolean wraps) {
    if (operator == Operator.PLUS) {
      return operand;
    }
    if (operand instanceof Boolean truth) {
      return !truth;
    }
    if (Numbers.isIntegral(type)) {
      BigInteger value = Numbers.valueOf(operand, type);
      return operator == Operator.NEGATE
          ? fit(value.negate(), type, wraps)
          : fit(value.not(), type, true);
    }
    return operand instanceof BigDecimal decimal
        ? decimal.negate()
        : operand instanceof Float single ? (Object) (-single) : (Object) (-(Double) operand);
  }

  /** Does the same for two operands of a type; a shift's count is an int. */
  public static Object binary(
      Operator operator, Type type, @Nullable Object left, @Nullable Object right, boolean wraps) {
    if (left instanceof Boolean a && right instanceof Boolean b) {
      return switch (operator) {
        case AND, AND_ALSO -> a && b;
        case OR, OR_ELSE -> a || b;
        case EQUAL -> a.equals(b);
        default -> !a.equals(b);
      };
    }
    if (left == null || right == null) {
      return compare(operator, Boolean.compare(left != null, right != null));
    }
    if (left instanceof String a) {
      return compare(operator, a.compareTo((String) right));
    }
    if (left instanceof BigDecimal a) {
      return decimal(operator, a, (BigDecimal) right);
    }
    if (Numbers.isReal(type)) {
      // A double has enough bits that rounding its result to a float gives the float result.
      Object result = real(operator, ((Number) left).doubleValue(), ((Number) right).doubleValue());
      return type == BuiltinType.FLOAT && result instanceof Double wide
          ? (Object) wide.floatValue()
          : result;
    }
    return integral(
        operator,
        type,
        Numbers.valueOf(left, type),
        Numbers.valueOf(right, operator.isShift() ? BuiltinType.INT : type),
        wraps);
  }

  /** Converts between numeric types, or returns {@link Failure#OVERFLOW}. */
  public static Object convert(Object value, Type from, Type to, boolean wraps) {
    if (from == to) {
      return value;
    }
    if (Numbers.isIntegral(from)) {
      BigInteger integer = Numbers.valueOf(value, from);
      return Numbers.isIntegral(to)
          ? fit(integer, to, wraps)
          : to == BuiltinType.DECIMAL ? new BigDecimal(integer) : toReal(integer, to);
    }
    Number number = (Number) value;
    if (Numbers.isReal(to)) {
      return toReal(number, to);
    }
    boolean isReal = from != BuiltinType.DECIMAL;
    Object outOfRange =
        wraps && isReal && to != BuiltinType.DECIMAL ? Numbers.truncate(0, to) : Failure.OVERFLOW;
    if (isReal && !Double.isFinite(number.doubleValue())) {
      return outOfRange;
    }
    BigDecimal exact = isReal ? new BigDecimal(number.doubleValue()) : (BigDecimal) number;
    if (to == BuiltinType.DECIMAL) {
      Object rounded =
          fit(
              exact.round(
                  new MathContext(from == BuiltinType.FLOAT ? 7 : 15, RoundingMode.HALF_EVEN)));
      return rounded instanceof BigDecimal decimal ? fit(decimal.stripTrailingZeros()) : rounded;
    }
    return Numbers.fits(exact.toBigInteger(), to)
        ? fit(exact.toBigInteger(), to, false)
        : outOfRange;
  }

  private static Object toReal(Number number, Type to) {
    return to == BuiltinType.FLOAT ? (Object) number.floatValue() : (Object) number.doubleValue();
  }

  private static Object integral(
      Operator operator, Type type, BigInteger a, BigInteger b, boolean wraps) {
    int bits = Numbers.bits(type);
    int shift = b.intValue() & (bits - 1);
    if ((operator == Operator.DIVIDE || operator == Operator.REMAINDER) && b.signum() == 0) {
      return Failure.DIVISION_BY_ZERO;
    }
    return switch (operator) {
      case ADD -> fit(a.add(b), type, wraps);
      case SUBTRACT -> fit(a.subtract(b), type, wraps);
      case MULTIPLY -> fit(a.multiply(b), type, wraps);
      case DIVIDE -> fit(a.divide(b), type, wraps);
      case REMAINDER -> fit(a.remainder(b), type, wraps);
      case SHIFT_LEFT -> fit(a.shiftLeft(shift), type, true);
      case SHIFT_RIGHT -> fit(a.shiftRight(shift), type, true);
      case UNSIGNED_SHIFT_RIGHT ->
          fit(a.mod(BigInteger.ONE.shiftLeft(bits)).shiftRight(shift), type, true);
      case AND -> fit(a.and(b), type, true);
      case OR -> fit(a.or(b), type, true);
      case XOR -> fit(a.xor(b), type, true);
      default -> compare(operator, a.compareTo(b));
    };
  }

  private static Object real(Operator operator, double a, double b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      default ->
          (Double.isNaN(a) || Double.isNaN(b))
              ? operator == Operator.NOT_EQUAL
              : compare(operator, a == b ? 0 : Double.compare(a, b));
    };
  }

  private static Object decimal(Operator operator, BigDecimal a, BigDecimal b) {
    if ((operator == Operator.DIVIDE || operator == Operator.REMAINDER) && b.signum() == 0) {
      return Failure.DIVISION_BY_ZERO;
    }
    return switch (operator) {
      case ADD -> fit(a.add(b));
      case SUBTRACT -> fit(a.subtract(b));
      case MULTIPLY -> fit(a.multiply(b));
      case DIVIDE -> quotient(a, b);
      case REMAINDER ->
          a.abs().compareTo(b.abs()) < 0
              ? a
              : fit(
                  a.remainder(b)
                      .setScale(Math.max(a.scale(), b.scale()), RoundingMode.UNNECESSARY));
      default -> compare(operator, a.compareTo(b));
    };
  }

  /**
   * A quotient has the difference of the scales if that is exact, and otherwise no trailing zeros.
   */
  private static Object quotient(BigDecimal a, BigDecimal b) {
    Object rounded = fit(a.divide(b, 3 * DECIMAL_SCALE, RoundingMode.HALF_EVEN));
    if (!(rounded instanceof BigDecimal value)) {
      return rounded;
    }
    BigDecimal shortest = value.stripTrailingZeros();
    return fit(
        shortest.setScale(
            Math.max(shortest.scale(), a.scale() - b.scale()), RoundingMode.UNNECESSARY));
  }

  private static Object fit(BigInteger value, Type type, boolean wraps) {
    return wraps || Numbers.fits(value, type)
        ? Numbers.truncate(value.longValue(), type)
        : Failure.OVERFLOW;
  }

  private static Object fit(BigDecimal exact) {
    for (int scale = Math.max(0, Math.min(exact.scale(), DECIMAL_SCALE)); scale >= 0; scale--) {
      BigDecimal rounded = exact.setScale(scale, RoundingMode.HALF_EVEN);
      if (rounded.unscaledValue().abs().bitLength() <= DECIMAL_BITS) {
        return rounded;
      }
    }
    return Failure.OVERFLOW;
  }

  private static boolean compare(Operator operator, int order) {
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
}
