package org.cblang.internal.flow.coverage;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.TypeFacts;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/** Numbers the values of every type that has constants, in their order if they have one. */
final class Numbering {
  private static final int DECIMAL_SCALE = 28;
  private static final int DECIMAL_BITS = 96;

  /** Strings, and the names of a host's enum constants. */
  private final Map<String, BigInteger> texts = new HashMap<>();

  /** Returns all values of a type. NaN comes after infinity. */
  static ValueSet all(Type type) {
    BigInteger greatest = greatest(type);
    return ValueSet.of(least(type), Numbers.isReal(type) ? greatest.add(BigInteger.ONE) : greatest);
  }

  /** Returns the values that stand in a relation to a constant. */
  ValueSet matching(Operator operator, BoundExpression constant) {
    Type type = constant.type();
    BigInteger number = numberOf(constant);
    return switch (operator) {
      case LESS -> ValueSet.of(least(type), number.subtract(BigInteger.ONE));
      case LESS_OR_EQUAL -> ValueSet.of(least(type), number);
      case GREATER -> ValueSet.of(number.add(BigInteger.ONE), greatest(type));
      case GREATER_OR_EQUAL -> ValueSet.of(number, greatest(type));
      default -> ValueSet.of(number, number);
    };
  }

  BigInteger numberOf(BoundExpression constant) {
    Object value =
        constant instanceof BoundField member
            ? member.field().name()
            : Objects.requireNonNull(((BoundConstant) constant).value());
    if (value instanceof String text) {
      texts.putIfAbsent(text, BigInteger.valueOf(texts.size()));
      return Objects.requireNonNull(texts.get(text));
    }
    if (value instanceof Boolean truth) {
      return truth ? BigInteger.ONE : BigInteger.ZERO;
    }
    if (value instanceof BigDecimal decimal) {
      return decimal.movePointRight(DECIMAL_SCALE).toBigInteger();
    }
    return Numbers.isReal(constant.type())
        ? real(((Number) value).doubleValue(), constant.type())
        : Numbers.valueOf(value, integral(constant.type()));
  }

  /** The bits of reals that have one sign are in the order of their magnitudes. */
  private static BigInteger real(double value, Type type) {
    if (Double.isNaN(value)) {
      return greatest(type).add(BigInteger.ONE);
    }
    long bits =
        type == BuiltinType.FLOAT
            ? Float.floatToIntBits((float) Math.abs(value))
            : Double.doubleToLongBits(Math.abs(value));
    return BigInteger.valueOf(value < 0 ? -bits : bits);
  }

  private static BigInteger greatest(Type type) {
    Type integral = integral(type);
    if (Numbers.isIntegral(integral)) {
      return ones(Numbers.bits(integral) - (Numbers.isUnsigned(integral) ? 0 : 1));
    }
    if (type == BuiltinType.DECIMAL) {
      return ones(DECIMAL_BITS).multiply(BigInteger.TEN.pow(DECIMAL_SCALE));
    }
    return Numbers.isReal(type)
        ? real(Double.POSITIVE_INFINITY, type)
        : ones(type == BuiltinType.BOOL ? 1 : Long.SIZE);
  }

  private static BigInteger least(Type type) {
    Type integral = integral(type);
    if (!Numbers.isNumeric(integral) || Numbers.isUnsigned(integral)) {
      return BigInteger.ZERO;
    }
    return Numbers.isIntegral(integral) ? greatest(type).not() : greatest(type).negate();
  }

  private static BigInteger ones(int count) {
    return BigInteger.ONE.shiftLeft(count).subtract(BigInteger.ONE);
  }

  private static Type integral(Type type) {
    Type underlying = TypeFacts.enumUnderlying(type);
    return underlying != null ? underlying : type;
  }
}
