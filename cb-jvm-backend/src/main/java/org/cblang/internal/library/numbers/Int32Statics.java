package org.cblang.internal.library.numbers;

import org.cblang.internal.library.formats.NumberParser;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** The static members of {@code int}. */
public final class Int32Statics {
  public static final int MaxValue = Integer.MAX_VALUE;
  public static final int MinValue = Integer.MIN_VALUE;

  private Int32Statics() {}

  public static int Parse(Budget budget, @Nullable String text) {
    return NumberParser.parseInt(budget, text);
  }
}
