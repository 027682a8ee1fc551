package org.cblang.internal.library.dialects;

import org.cblang.internal.library.console.Terminal;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** C Flat's {@code print} and {@code input}. */
public final class CFlatFunctions {
  private CFlatFunctions() {}

  public static void print(Budget budget, int value) {
    Terminal.writeLine(budget, Integer.toString(value));
  }

  public static void print(Budget budget, boolean value) {
    Terminal.writeLine(budget, Text.of(value));
  }

  public static void print(Budget budget, @Nullable Object value) {
    Terminal.writeLine(budget, Text.of(budget, value));
  }

  public static String input(Budget budget) {
    return Terminal.readLineOrEmpty(budget);
  }

  public static String input(Budget budget, @Nullable String prompt) {
    Terminal.write(budget, prompt);
    return input(budget);
  }
}
