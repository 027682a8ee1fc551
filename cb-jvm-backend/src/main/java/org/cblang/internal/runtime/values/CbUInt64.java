package org.cblang.internal.runtime.values;

import org.cblang.internal.runtime.Arithmetic;
import org.jspecify.annotations.Nullable;

/** A boxed {@code ulong}. */
public final class CbUInt64 extends Number implements Comparable<CbUInt64> {
  private static final long serialVersionUID = 1;

  private final long value;

  private CbUInt64(long value) {
    this.value = value;
  }

  public static CbUInt64 of(long bits) {
    return new CbUInt64(bits);
  }

  /** Returns the unboxed form. */
  public long value() {
    return value;
  }

  @Override
  public int intValue() {
    return (int) value;
  }

  @Override
  public long longValue() {
    return value;
  }

  @Override
  public float floatValue() {
    return Arithmetic.unsignedToFloat(value);
  }

  @Override
  public double doubleValue() {
    return Arithmetic.unsignedToDouble(value);
  }

  @Override
  public int compareTo(CbUInt64 other) {
    return Long.compareUnsigned(value, other.value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CbUInt64 that && value == that.value;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(value);
  }

  @Override
  public String toString() {
    return Long.toUnsignedString(value);
  }
}
