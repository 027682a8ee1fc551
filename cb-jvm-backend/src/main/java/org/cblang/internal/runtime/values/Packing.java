package org.cblang.internal.runtime.values;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a primitive travels in a {@code long}, through a field or a signature that serves any type
 * and would otherwise need a box.
 */
public enum Packing {
  INT,
  LONG,
  DOUBLE,

  /** Only for a result. */
  BOOL,

  /** Only for a result. */
  VOID;

  public static long fromDouble(double value) {
    return Double.doubleToRawLongBits(value);
  }

  public static double toDouble(long bits) {
    return Double.longBitsToDouble(bits);
  }

  /** Packs a box of this type. */
  public long unbox(@Nullable Object box) {
    if (this == VOID) {
      return 0;
    }
    Objects.requireNonNull(box);
    if (this == BOOL) {
      return (Boolean) box ? 1 : 0;
    }
    return this == INT ? (Integer) box : this == LONG ? (Long) box : fromDouble((Double) box);
  }

  public Object box(long bits) {
    if (this == INT) {
      return (int) bits;
    }
    if (this == LONG) {
      return bits;
    }
    return toDouble(bits);
  }
}
