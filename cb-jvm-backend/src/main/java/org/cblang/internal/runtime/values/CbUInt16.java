package org.cblang.internal.runtime.values;

import org.jspecify.annotations.Nullable;

/** A boxed {@code ushort}. */
public final class CbUInt16 extends Number implements Comparable<CbUInt16> {
  private static final long serialVersionUID = 1;

  private final int value;

  private CbUInt16(int value) {
    this.value = value;
  }

  public static CbUInt16 of(int bits) {
    return new CbUInt16(bits & 0xFFFF);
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
    return value;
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
  public int compareTo(CbUInt16 other) {
    return Integer.compare(value, other.value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CbUInt16 that && value == that.value;
  }

  @Override
  public int hashCode() {
    return value;
  }

  @Override
  public String toString() {
    return Integer.toString(value);
  }
}
