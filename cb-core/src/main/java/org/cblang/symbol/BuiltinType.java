package org.cblang.symbol;

import java.util.Locale;
import java.util.Optional;

/** The types that no class declares. Later releases may add more. */
public enum BuiltinType implements Type {
  /** No value. */
  VOID,
  /** True or false. */
  BOOL,
  /** Java's {@code byte}. Only a host's members have it; scripts compute with it as an int. */
  BYTE,
  /** Java's {@code short}. Only a host's members have it; scripts compute with it as an int. */
  SHORT,
  /** A UTF-16 code unit. */
  CHAR,
  /** A 32-bit integer. */
  INT,
  /** A 64-bit integer. */
  LONG,
  /** A 32-bit real. */
  FLOAT,
  /** A 64-bit real. */
  DOUBLE,
  /** {@link String}. */
  STRING,
  /** {@link Object}. */
  OBJECT,
  /** The type of a bare {@code null}, a subtype of every reference type. */
  NULL,
  /** The type of what has already been reported as wrong. Valid IR never has it. */
  ERROR,
  /** C#'s {@code sbyte}. Syntax trees have it, and valid IR never does. */
  INT8,
  /** C#'s {@code byte}. Syntax trees have it, and valid IR never does. */
  UINT8,
  /** C#'s {@code short}. Syntax trees have it, and valid IR never does. */
  INT16,
  /** C#'s {@code ushort}. Syntax trees have it, and valid IR never does. */
  UINT16,
  /** C#'s {@code uint}. Syntax trees have it, and valid IR never does. */
  UINT32,
  /** C#'s {@code ulong}. Syntax trees have it, and valid IR never does. */
  UINT64,
  /** C#'s {@code decimal}. Syntax trees have it, and valid IR never does. */
  DECIMAL;

  /** Returns the type of a Java primitive, {@code void}, {@code String} or {@code Object}. */
  public static Optional<BuiltinType> of(Class<?> javaClass) {
    return Optional.ofNullable(
        switch (javaClass.getName()) {
          case "void" -> VOID;
          case "boolean" -> BOOL;
          case "byte" -> BYTE;
          case "short" -> SHORT;
          case "char" -> CHAR;
          case "int" -> INT;
          case "long" -> LONG;
          case "float" -> FLOAT;
          case "double" -> DOUBLE;
          case "java.lang.String" -> STRING;
          case "java.lang.Object" -> OBJECT;
          default -> null;
        });
  }

  @Override
  public boolean isReference() {
    return this == STRING || this == OBJECT || this == NULL;
  }

  @Override
  public String toString() {
    return switch (this) {
      case INT8 -> "sbyte";
      case UINT8 -> "byte";
      case INT16 -> "short";
      case UINT16 -> "ushort";
      case UINT32 -> "uint";
      case UINT64 -> "ulong";
      default -> name().toLowerCase(Locale.ROOT);
    };
  }
}
