package org.cblang.bench;

import com.google.common.math.Quantiles;
import java.util.Collection;
import java.util.Locale;

/** The quartiles of some times, in milliseconds. */
record Spread(double lower, double median, double upper) {
  static Spread of(Collection<Double> times) {
    return new Spread(quartile(1, times), quartile(2, times), quartile(3, times));
  }

  private static double quartile(int index, Collection<Double> times) {
    return Quantiles.quartiles().index(index).compute(times);
  }

  /** Gives the median, and half the distance between the quartiles as a share of it. */
  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%10.3f ms +-%3.0f%%", median, 50 * (upper - lower) / median);
  }
}
