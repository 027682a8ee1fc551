package org.cblang.internal.library.numbers;

import org.jspecify.annotations.Nullable;

/**
 * A running sum that makes no object for each term, as long as they are like most amounts of money.
 */
public final class DecimalSum {
  /** The sum so far, unless {@link #general} has taken over. */
  private long digits;

  private int scale;
  private @Nullable CbDecimal general;

  public void add(CbDecimal term) {
    long sum = digits + term.low;
    boolean isAlike = term.scale == scale || (digits == 0 && term.scale > scale);
    if (general == null && isAlike && term.high == 0 && !term.negative && (sum | term.low) >= 0) {
      digits = sum;
      scale = term.scale;
    } else {
      // A copy, so that the term itself need not exist once this is inlined.
      general =
          Decimals.add(value(), new CbDecimal(term.low, term.high, term.scale, term.negative));
    }
  }

  public CbDecimal value() {
    return general != null ? general : new CbDecimal(digits, 0, scale, false);
  }
}
