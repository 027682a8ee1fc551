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
  ERROR;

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
    return name().toLowerCase(Locale.ROOT);
  }
}
