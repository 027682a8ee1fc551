package org.cblang.internal.runtime.values;

import org.jspecify.annotations.Nullable;

/**
 * The box of an unsigned number that fits an int's bits. {@code B} is the subclass for its width.
 */
public abstract class UnsignedBox<B extends UnsignedBox<B>> extends Number
    implements Comparable<B> {
  private static final long serialVersionUID = 1;

  private final int value;

  UnsignedBox(int value) {
    this.value = value;
  }

  /** Returns the unboxed form. Each subclass declares it, since unboxing casts to its owner. */
  public abstract int value();

  @Override
  public final int intValue() {
    return value;
  }

  @Override
  public final long longValue() {
    return Integer.toUnsignedLong(value);
  }

  @Override
  public final float floatValue() {
    return (float) longValue();
  }

  @Override
  public final double doubleValue() {
    return (double) longValue();
  }

  @Override
  public final int compareTo(B other) {
    return Integer.compareUnsigned(value, other.value());
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof UnsignedBox<?> that
        && value == that.value
        && getClass() == that.getClass();
  }

  @Override
  public final int hashCode() {
    return value;
  }

  @Override
  public final String toString() {
    return Integer.toUnsignedString(value);
  }
}
