package org.cblang.internal.runtime.values;

import org.jspecify.annotations.Nullable;

/** A boxed {@code uint}. */
public final class CbUInt32 extends Number implements Comparable<CbUInt32> {
  private static final long serialVersionUID = 1;

  private final int value;

  private CbUInt32(int value) {
    this.value = value;
  }

  public static CbUInt32 of(int bits) {
    return new CbUInt32(bits);
  }

  /** Returns the unboxed form. */
  public int value() {
    return value;
  }

  @Override
  public int intValue() {
    return value;
  }

  @Override
  public long longValue() {
    return Integer.toUnsignedLong(value);
  }

  @Override
  public float floatValue() {
    return (float) longValue();
  }

  @Override
  public double doubleValue() {
    return (double) longValue();
  }

  @Override
  public int compareTo(CbUInt32 other) {
    return Integer.compareUnsigned(value, other.value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CbUInt32 that && value == that.value;
  }

  @Override
  public int hashCode() {
    return value;
  }

  @Override
  public String toString() {
    return Integer.toUnsignedString(value);
  }
}
