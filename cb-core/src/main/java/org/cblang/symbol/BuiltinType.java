package org.cblang.symbol;

import java.util.Locale;

/** The types that no class declares. */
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

  @Override
  public boolean isReference() {
    return this == STRING || this == OBJECT || this == NULL;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
