package org.cblang.internal.library.numbers;

import org.cblang.internal.library.formats.NumberParser;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** The static members of {@code float}. */
public final class SingleStatics {
  public static final float MaxValue = Float.MAX_VALUE;
  public static final float MinValue = -Float.MAX_VALUE;
  public static final float Epsilon = Float.MIN_VALUE;
  public static final float NaN = Float.NaN;
  public static final float PositiveInfinity = Float.POSITIVE_INFINITY;
  public static final float NegativeInfinity = Float.NEGATIVE_INFINITY;

  private SingleStatics() {}

  public static float Parse(Budget budget, @Nullable String text) {
    return NumberParser.parseFloat(budget, text);
  }

  public static boolean IsNaN(float value) {
    return Float.isNaN(value);
  }

  public static boolean IsInfinity(float value) {
    return Float.isInfinite(value);
  }

  public static boolean IsPositiveInfinity(float value) {
    return value == PositiveInfinity;
  }

  public static boolean IsNegativeInfinity(float value) {
    return value == NegativeInfinity;
  }
}
