package org.cblang.internal.library.numbers;

import org.cblang.internal.library.formats.NumberParser;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** The static members of {@code long}. */
public final class Int64Statics {
  public static final long MaxValue = Long.MAX_VALUE;
  public static final long MinValue = Long.MIN_VALUE;

  private Int64Statics() {}

  public static long Parse(Budget budget, @Nullable String text) {
    return NumberParser.parseLong(budget, text);
  }
}
