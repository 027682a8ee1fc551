package org.cblang.internal.types;

import java.util.List;
import java.util.Objects;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The primitive types, their boxes and their default values. */
public final class Primitives {
  private static final List<BuiltinType> ALL =
      List.of(
          BuiltinType.BOOL,
          BuiltinType.BYTE,
          BuiltinType.SHORT,
          BuiltinType.CHAR,
          BuiltinType.INT,
          BuiltinType.LONG,
          BuiltinType.FLOAT,
          BuiltinType.DOUBLE);

  private Primitives() {}

  public static boolean isPrimitive(Type type) {
    return type == BuiltinType.BOOL || isNumeric(type);
  }

  /** Chars count, since they take part in arithmetic. */
  public static boolean isNumeric(Type type) {
    return isIntegral(type) || type == BuiltinType.FLOAT || type == BuiltinType.DOUBLE;
  }

  public static boolean isIntegral(Type type) {
    return type == BuiltinType.INT
        || type == BuiltinType.CHAR
        || type == BuiltinType.LONG
        || type == BuiltinType.SHORT
        || type == BuiltinType.BYTE;
  }

  /** Returns the Java class that boxes a primitive type. */
  public static Class<?> boxClass(Type primitive) {
    return Objects.requireNonNull(defaultValue(primitive)).getClass();
  }

  /**
   * Returns the primitive type inside a host's {@code Integer} or the like; null for other types.
   */
  public static @Nullable BuiltinType unboxed(Type type) {
    return type instanceof ClassType named ? ofBox(named.symbol().javaClass()) : null;
  }

  /** Returns the primitive type that a Java class boxes; null if it is no box. */
  public static @Nullable BuiltinType ofBox(@Nullable Class<?> javaClass) {
    for (int i = 0; javaClass != null && i < ALL.size(); i++) {
      if (boxClass(ALL.get(i)) == javaClass) {
        return ALL.get(i);
      }
    }
    return null;
  }

  /** Returns zero, false or null, as a constant of the type holds it. */
  public static @Nullable Object defaultValue(Type type) {
    if (!(type instanceof BuiltinType builtin)) {
      return null;
    }
    return switch (builtin) {
      case BOOL -> false;
      case BYTE -> Byte.valueOf((byte) 0);
      case SHORT -> Short.valueOf((short) 0);
      case CHAR -> Character.valueOf('\0');
      case INT -> Integer.valueOf(0);
      case LONG -> Long.valueOf(0);
      case FLOAT -> Float.valueOf(0);
      case DOUBLE -> Double.valueOf(0);
      case VOID, STRING, OBJECT, NULL, ERROR -> null;
      default -> throw new IllegalArgumentException("unexpected " + builtin);
    };
  }
}
