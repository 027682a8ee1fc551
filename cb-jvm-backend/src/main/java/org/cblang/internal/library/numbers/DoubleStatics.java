package org.cblang.internal.library.numbers;

import org.cblang.internal.library.formats.NumberParser;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** The static members of {@code double}. */
public final class DoubleStatics {
  public static final double MaxValue = Double.MAX_VALUE;
  public static final double MinValue = -Double.MAX_VALUE;
  public static final double Epsilon = Double.MIN_VALUE;
  public static final double NaN = Double.NaN;
  public static final double PositiveInfinity = Double.POSITIVE_INFINITY;
  public static final double NegativeInfinity = Double.NEGATIVE_INFINITY;

  private DoubleStatics() {}

  public static double Parse(Budget budget, @Nullable String text) {
    return NumberParser.parseDouble(budget, text);
  }

  public static boolean IsNaN(double value) {
    return Double.isNaN(value);
  }

  public static boolean IsInfinity(double value) {
    return Double.isInfinite(value);
  }

  public static boolean IsPositiveInfinity(double value) {
    return value == PositiveInfinity;
  }

  public static boolean IsNegativeInfinity(double value) {
    return value == NegativeInfinity;
  }
}
