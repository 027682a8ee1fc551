package org.cblang.internal.model;

import java.math.BigInteger;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/** The table of the numeric types. Chars count, since they take part in arithmetic. */
public final class Numbers {
  private Numbers() {}

  /** Returns an integral type's width; 0 for any other type. */
  public static int bits(Type type) {
    if (!(type instanceof BuiltinType builtin)) {
      return 0;
    }
    return switch (builtin) {
      case INT8, UINT8, BYTE -> 8;
      case INT16, UINT16, CHAR, SHORT -> 16;
      case INT, UINT32 -> 32;
      case LONG, UINT64 -> 64;
      default -> 0;
    };
  }

  public static boolean isIntegral(Type type) {
    return bits(type) > 0;
  }

  public static boolean isReal(Type type) {
    return type == BuiltinType.FLOAT || type == BuiltinType.DOUBLE;
  }

  public static boolean isNumeric(Type type) {
    return isIntegral(type) || isReal(type) || type == BuiltinType.DECIMAL;
  }

  public static boolean isUnsigned(Type type) {
    return type == BuiltinType.CHAR
        || type == BuiltinType.UINT8
        || type == BuiltinType.UINT16
        || type == BuiltinType.UINT32
        || type == BuiltinType.UINT64;
  }

  /**
   * Tells whether a type is a host's {@code byte} or {@code short}, which scripts read as an int.
   */
  public static boolean isJavaNarrow(Type type) {
    return type == BuiltinType.BYTE || type == BuiltinType.SHORT;
  }

  /** Tells whether there is an implicit numeric conversion (standard, 10.2.3). */
  public static boolean widens(Type from, Type to) {
    if (!isIntegral(from)) {
      return from == BuiltinType.FLOAT && to == BuiltinType.DOUBLE;
    }
    if (!isIntegral(to)) {
      return isNumeric(to);
    }
    if (from == BuiltinType.CHAR && to == BuiltinType.UINT16) {
      return true;
    }
    return to != BuiltinType.CHAR && bits(from) < bits(to) && (isUnsigned(from) || !isUnsigned(to));
  }

  /** Returns the number that an integral {@link Constant} stands for. */
  public static BigInteger valueOf(Object constant, Type type) {
    long bits = constant instanceof Character c ? c : ((Number) constant).longValue();
    BigInteger value = BigInteger.valueOf(bits);
    return bits < 0 && isUnsigned(type) ? value.add(BigInteger.ONE.shiftLeft(bits(type))) : value;
  }

  public static boolean fits(BigInteger value, Type integral) {
    return isUnsigned(integral)
        ? value.signum() >= 0 && value.bitLength() <= bits(integral)
        : value.bitLength() < bits(integral);
  }

  /** Returns the {@link Constant} of an integral type that has the low bits of a number. */
  public static Object truncate(long value, Type integral) {
    return switch ((BuiltinType) integral) {
      case LONG, UINT64 -> (Object) value;
      case CHAR -> (Object) (char) value;
      case BYTE -> (Object) (byte) value;
      case SHORT -> (Object) (short) value;
      case INT8 -> (Object) (int) (byte) value;
      case INT16 -> (Object) (int) (short) value;
      case UINT8 -> (Object) (int) (value & 0xFF);
      case UINT16 -> (Object) (int) (value & 0xFFFF);
      default -> (Object) (int) value;
    };
  }
}
