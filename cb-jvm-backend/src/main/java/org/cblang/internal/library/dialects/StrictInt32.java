package org.cblang.internal.library.dialects;

import org.cblang.internal.library.formats.NumberParser;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** The part of {@code Int32} that strict Cb has. */
public final class StrictInt32 {
  private StrictInt32() {}

  public static int Parse(Budget budget, @Nullable String text) {
    return NumberParser.parseInt(budget, text);
  }
}
