package org.cblang.internal.library.numbers;

import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.formats.NumberParser;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** The static members of {@code bool}. */
public final class BooleanStatics {
  private BooleanStatics() {}

  public static String get_TrueString() {
    return Text.of(true);
  }

  public static String get_FalseString() {
    return Text.of(false);
  }

  public static boolean Parse(Budget budget, @Nullable String text) {
    return NumberParser.parseBool(budget, text);
  }
}
