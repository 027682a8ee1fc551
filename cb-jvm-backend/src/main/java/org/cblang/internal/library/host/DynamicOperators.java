package org.cblang.internal.library.host;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import org.cblang.internal.exception.CbDivideByZeroException;
import org.cblang.internal.exception.CbInvalidOperationException;
import org.cblang.internal.library.core.JavaValues;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.numbers.CbBigInteger;
import org.cblang.internal.library.numbers.CbDecimal;
import org.cblang.internal.library.numbers.Decimals;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.runtime.values.CbByte;
import org.cblang.internal.runtime.values.CbUInt16;
import org.cblang.internal.runtime.values.CbUInt32;
import org.cblang.internal.runtime.values.CbUInt64;
import org.jspecify.annotations.Nullable;

/**
 * C#'s operators on the values behind a {@code dynamic}. Since a parser chooses the class of a
 * number, an integer widens where it would overflow, and a {@code double} beside a {@code decimal}
 * counts as its digits.
 */
public final class DynamicOperators {
  /** The types that arithmetic is done in. An operation takes the later of its operands'. */
  private enum Width {
    INT,
    LONG,
    DOUBLE,
    DECIMAL
  }

  private DynamicOperators() {}

  /** Null gives null, as a lifted operator does. */
  public static @Nullable Object apply(
      Budget budget, @Nullable Object left, String operator, @Nullable Object right) {
    if (operator.equals("+") && (left instanceof String || right instanceof String)) {
      String first = Text.of(budget, left);
      String second = Text.of(budget, right);
      Costs.text(budget, (long) first.length() + second.length());
      return first.concat(second);
    }
    if (left == null || right == null) {
      return null;
    }
    if (left instanceof Boolean a && right instanceof Boolean b && "&|^".contains(operator)) {
      return operator.equals("&") ? a && b : operator.equals("|") ? a || b : a ^ b;
    }
    Width width = widthOf(left, right);
    boolean isArithmetic = "+-*/%".contains(operator);
    if (width == null || (!isArithmetic && width.compareTo(Width.LONG) > 0)) {
      throw refusal(left, operator, right);
    }
    Costs.object(budget);
    if (width == Width.DOUBLE) {
      return ofReals(
          DynamicConversions.toDouble(budget, left),
          operator,
          DynamicConversions.toDouble(budget, right));
    }
    if (!isArithmetic) {
      return ofBits(
          whole(left), operator, whole(right), operator.length() > 1 ? widthOf(left) : width);
    }
    Long result = width == Width.DECIMAL ? null : ofIntegers(whole(left), operator, whole(right));
    if (result == null) {
      return ofDecimals(decimal(budget, left), operator, decimal(budget, right)).toBigDecimal();
    }
    return width == Width.INT && result == result.intValue() ? (Object) result.intValue() : result;
  }

  private static double ofReals(double a, String operator, double b) {
    return switch (operator) {
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> a / b;
      default -> a % b;
    };
  }

  /** Returns null if the result does not fit. */
  private static @Nullable Long ofIntegers(long a, String operator, long b) {
    if (b == 0 && "/%".contains(operator)) {
      throw new CbDivideByZeroException();
    }
    try {
      return switch (operator) {
        case "+" -> Math.addExact(a, b);
        case "-" -> Math.subtractExact(a, b);
        case "*" -> Math.multiplyExact(a, b);
        case "/" -> b == -1 ? Math.negateExact(a) : a / b;
        default -> a % b;
      };
    } catch (ArithmeticException overflow) {
      return null;
    }
  }

  private static Object ofBits(long a, String operator, long b, @Nullable Width width) {
    boolean isInt = width == Width.INT;
    long count = b & (isInt ? Integer.SIZE - 1 : Long.SIZE - 1);
    long bits =
        switch (operator) {
          case "&" -> a & b;
          case "|" -> a | b;
          case "^" -> a ^ b;
          case "<<" -> a << count;
          case ">>" -> a >> count;
          default -> (isInt ? Integer.toUnsignedLong((int) a) : a) >>> count;
        };
    return isInt ? (Object) (int) bits : (Object) bits;
  }

  private static CbDecimal ofDecimals(CbDecimal a, String operator, CbDecimal b) {
    return switch (operator) {
      case "+" -> Decimals.add(a, b);
      case "-" -> Decimals.subtract(a, b);
      case "*" -> Decimals.multiply(a, b);
      case "/" -> Decimals.divide(a, b);
      default -> Decimals.remainder(a, b);
    };
  }

  /**
   * Values that C# could not compare at all fault, so that {@code "5" == 5} is never false in
   * silence.
   */
  public static boolean compare(
      Budget budget, @Nullable Object left, String operator, @Nullable Object right) {
    if (operator.equals("==") || operator.equals("!=")) {
      if (isSimple(left)
          && isSimple(right)
          && !DynamicData.kindOf(left).equals(DynamicData.kindOf(right))) {
        throw refusal(left, operator, right);
      }
      return areEqual(budget, left, right) == operator.equals("==");
    }
    if (left == null || right == null || isNaN(left) || isNaN(right)) {
      return false;
    }
    if (left instanceof String || left instanceof Boolean) {
      throw refusal(left, operator, right);
    }
    int order = order(budget, left, right);
    return order == 0 ? operator.endsWith("=") : (order < 0) == operator.startsWith("<");
  }

  public static boolean areEqual(Budget budget, @Nullable Object left, @Nullable Object right) {
    if (left == null || right == null) {
      return left == right;
    }
    if (widthOf(left, right) != null) {
      return !isNaN(left) && !isNaN(right) && order(budget, left, right) == 0;
    }
    return (isSimple(left) || left instanceof CbEnum)
        ? Values.equal(budget, left, right)
        : Comparisons.areEqual(budget, left, right);
  }

  public static int order(Budget budget, Object left, @Nullable Object right) {
    if (right == null) {
      return 1;
    }
    Width width = widthOf(left, right);
    if (width == Width.INT || width == Width.LONG) {
      return Long.compare(whole(left), whole(right));
    }
    if (width != null) {
      BigDecimal a = width == Width.DOUBLE ? null : HostItems.exactly(budget, left);
      BigDecimal b = HostItems.exactly(budget, a == null ? null : right);
      return a != null && b != null
          ? JavaValues.compare(budget, a, b)
          : Values.compare(
              DynamicConversions.toDouble(budget, left),
              DynamicConversions.toDouble(budget, right));
    }
    if (isSimple(left) && left.getClass() == right.getClass()) {
      return Values.compare(budget, left, right);
    }
    Object one = Comparisons.normalized(budget, left);
    Object other = Comparisons.normalized(budget, right);
    if (one == null || other == null || one.getClass() != other.getClass()) {
      throw refusal(left, "<", right);
    }
    return Comparisons.compare(budget, left, right);
  }

  private static boolean isSimple(@Nullable Object value) {
    return value instanceof String
        || value instanceof Boolean
        || (value != null && !(value instanceof Character) && widthOf(value) != null);
  }

  private static boolean isNaN(Object value) {
    return (value instanceof Double || value instanceof Float)
        && Double.isNaN(((Number) value).doubleValue());
  }

  private static @Nullable Width widthOf(Object left, Object right) {
    Width one = widthOf(left);
    Width other = widthOf(right);
    return one == null || other == null ? null : one.compareTo(other) > 0 ? one : other;
  }

  private static @Nullable Width widthOf(Object value) {
    if (value instanceof Integer
        || value instanceof Short
        || value instanceof Byte
        || value instanceof Character
        || value instanceof CbByte
        || value instanceof CbUInt16) {
      return Width.INT;
    } else if (value instanceof Long || value instanceof CbUInt32) {
      return Width.LONG;
    } else if (value instanceof Double || value instanceof Float) {
      return Width.DOUBLE;
    }
    return value instanceof BigDecimal
            || value instanceof CbDecimal
            || value instanceof BigInteger
            || value instanceof CbBigInteger
            || value instanceof CbUInt64
        ? Width.DECIMAL
        : null;
  }

  private static long whole(Object value) {
    return value instanceof Character c ? c : ((Number) value).longValue();
  }

  private static CbDecimal decimal(Budget budget, Object value) {
    return (CbDecimal)
        Objects.requireNonNull(
            value instanceof CbDecimal
                ? value
                : Twins.toDotNet(budget, DynamicConversions.toExact(budget, value)));
  }

  private static CbInvalidOperationException refusal(
      @Nullable Object left, String operator, @Nullable Object right) {
    return new CbInvalidOperationException(
        "'"
            + operator
            + "' does not apply to a dynamic "
            + DynamicData.kindOf(left)
            + " and "
            + DynamicData.kindOf(right)
            + ".");
  }
}
