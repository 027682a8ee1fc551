package org.cblang.internal.runtime.intrinsics;

import org.cblang.internal.runtime.types.RuntimeArrays;
import org.cblang.internal.runtime.values.Ref;
import org.jspecify.annotations.Nullable;

/** An element of an array, passed by reference. */
public final class ElementRef extends Ref<@Nullable Object> {
  private final Object array;
  private final int index;

  public ElementRef(Object array, int index) {
    this.array = array;
    this.index = index;
  }

  @Override
  @SuppressWarnings("NullAway") // The type argument is nullable.
  public @Nullable Object get() {
    return RuntimeArrays.get(array, index);
  }

  @Override
  public void set(@Nullable Object value) {
    RuntimeArrays.set(array, index, value);
  }

  @Override
  public int getInt() {
    return ((int[]) array)[index];
  }

  @Override
  public void setInt(int value) {
    ((int[]) array)[index] = value;
  }

  @Override
  public long getLong() {
    return ((long[]) array)[index];
  }

  @Override
  public void setLong(long value) {
    ((long[]) array)[index] = value;
  }

  @Override
  public double getDouble() {
    return ((double[]) array)[index];
  }

  @Override
  public void setDouble(double value) {
    ((double[]) array)[index] = value;
  }
}
