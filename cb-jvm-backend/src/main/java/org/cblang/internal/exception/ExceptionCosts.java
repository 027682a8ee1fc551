package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/**
 * Charges what exceptions do to the running script. Scripts override their members, so no budget
 * can be passed to them, and the package of budgets stands above this one.
 */
public final class ExceptionCosts {
  private static final int STRING_BYTES = 40;

  /** Finds the running script's budget. */
  public interface Payer {
    void pay(long steps, long bytes);
  }

  /** Null only while no budget exists. */
  private static volatile @Nullable Payer payer;

  private ExceptionCosts() {}

  public static void chargeTo(Payer budgets) {
    payer = budgets;
  }

  /** Joins texts, of which any may be the script's, after paying for the result. */
  public static String join(@Nullable String... parts) {
    long length = 0;
    for (String part : parts) {
      length += part == null ? 0 : part.length();
    }
    charge(1, STRING_BYTES + 4 * length);
    StringBuilder text = new StringBuilder((int) Math.min(length, Integer.MAX_VALUE));
    for (String part : parts) {
      text.append(part == null ? "" : part);
    }
    return text.toString();
  }

  static void charge(long steps, long bytes) {
    Payer current = payer;
    if (current != null) {
      current.pay(steps, bytes);
    }
  }
}
