package org.cblang.internal.runtime.values;

import org.jspecify.annotations.Nullable;

/** A boxed {@code byte}. */
public final class CbByte extends Number implements Comparable<CbByte> {
  private static final long serialVersionUID = 1;

  private final int value;

  private CbByte(int value) {
    this.value = value;
  }

  public static CbByte of(int bits) {
    return new CbByte(bits & 0xFF);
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
  public int compareTo(CbByte other) {
    return Integer.compare(value, other.value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CbByte that && value == that.value;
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
