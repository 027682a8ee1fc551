package org.cblang.internal.library.host;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.Objects;
import org.cblang.internal.exception.CbInvalidCastException;
import org.cblang.internal.exception.CbOverflowException;
import org.cblang.internal.library.core.JavaValues;
import org.cblang.internal.library.numbers.CbDecimal;
import org.cblang.internal.library.support.BigArithmetic;
import org.cblang.internal.library.time.CbDateTime;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/**
 * Converts a {@code dynamic} by its value, since a parser chooses the class of a number by its
 * size.
 */
public final class DynamicConversions {
  private DynamicConversions() {}

  public static @Nullable BigDecimal toExact(Budget budget, @Nullable Object value) {
    BigDecimal number =
        HostItems.exactly(budget, value instanceof Character c ? (Object) (int) c : value);
    if (number == null && value != null) {
      throw value instanceof Double || value instanceof Float
          ? new CbOverflowException()
          : notNumber(value);
    }
    return number;
  }

  public static BigInteger toWhole(Budget budget, @Nullable BigDecimal number, boolean truncates) {
    Objects.requireNonNull(number);
    JavaValues.charge(budget, number);
    boolean isBelowOne = number.precision() <= number.scale();
    BigArithmetic.make(budget, 4 * Math.max(-(long) number.scale(), 0));
    BigInteger whole =
        isBelowOne
            ? BigInteger.ZERO
            : number.scale() < 0
                ? BigArithmetic.multiply(
                    budget,
                    number.unscaledValue(),
                    BigArithmetic.pow(budget, BigInteger.TEN, -number.scale()))
                : number.toBigInteger();
    if (!truncates && number.scale() > 0 && new BigDecimal(whole).compareTo(number) != 0) {
      throw new CbInvalidCastException(
          "A dynamic number with a fraction needs a cast to become an integer.");
    }
    return whole;
  }

  public static double toDouble(Budget budget, Object value) {
    Double real = toDoubleOrNull(budget, value instanceof Character c ? (Object) (int) c : value);
    if (real == null) {
      throw notNumber(value);
    }
    return real;
  }

  public static @Nullable Double toDoubleOrNull(Budget budget, @Nullable Object value) {
    if (value instanceof Double
        || value instanceof Float
        || value instanceof Integer
        || value instanceof Long) {
      return ((Number) value).doubleValue();
    }
    BigDecimal number = HostItems.exactly(budget, value);
    if (number == null) {
      return null;
    }
    JavaValues.charge(budget, number);
    return number.doubleValue();
  }

  private static CbInvalidCastException notNumber(Object value) {
    return new CbInvalidCastException(
        "A dynamic " + DynamicData.kindOf(value) + " does not convert to a number.");
  }

  /** Returns a value's twin if that is what a cast or a type test asks for; else the value. */
  public static @Nullable Object adapt(Budget budget, @Nullable Object value, RuntimeType type) {
    Class<?> wanted = type.javaClass();
    if (value == null || type.isInstance(value)) {
      return value;
    }
    if (value instanceof LocalDate date && wanted == CbDateTime.class) {
      return Twins.toMidnight(date);
    }
    return wanted == Twins.twinClass(value)
        ? Twins.toDotNet(budget, value)
        : value instanceof Number ? value : HostItems.asItem(budget, value, type);
  }

  /** Tells whether an overload takes a value as C# would: a number only where it loses nothing. */
  public static boolean fits(Budget budget, @Nullable Object value, RuntimeType type) {
    if (value == null) {
      return type.allowsNull();
    }
    RuntimeType plain = type.isNullable() ? type.element() : type;
    Class<?> wanted = plain.javaClass();
    boolean isInt = value instanceof Integer || value instanceof Short || value instanceof Byte;
    boolean isWhole = isInt || value instanceof Long;
    if (wanted == Integer.class || wanted == Long.class) {
      return wanted == Integer.class ? isInt : isWhole;
    }
    if (wanted == Double.class) {
      return isWhole || value instanceof Double || value instanceof Float;
    }
    if (wanted == CbDecimal.class || wanted == BigDecimal.class) {
      return HostItems.exactly(budget, value) != null;
    }
    // A string is a sequence of characters, but is never meant as one here.
    return (!(value instanceof String) || type.argumentCount() == 0)
        && plain.isInstance(adapt(budget, value, plain));
  }
}
