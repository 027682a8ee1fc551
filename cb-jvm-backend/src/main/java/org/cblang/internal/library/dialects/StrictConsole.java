package org.cblang.internal.library.dialects;

import org.cblang.internal.library.console.Terminal;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** The part of {@code Console} that strict Cb has. */
public final class StrictConsole {
  private StrictConsole() {}

  public static void Write(Budget budget, int value) {
    Terminal.write(budget, Integer.toString(value));
  }

  public static void Write(Budget budget, char value) {
    Terminal.write(budget, value);
  }

  public static void Write(Budget budget, @Nullable String value) {
    Terminal.write(budget, value);
  }

  public static void WriteLine(Budget budget) {
    Terminal.write(budget, '\n');
  }

  public static void WriteLine(Budget budget, int value) {
    Terminal.writeLine(budget, Integer.toString(value));
  }

  public static void WriteLine(Budget budget, char value) {
    Terminal.writeLine(budget, String.valueOf(value));
  }

  public static void WriteLine(Budget budget, @Nullable String value) {
    Terminal.writeLine(budget, value);
  }

  public static @Nullable String ReadLine(Budget budget) {
    return Terminal.readLine(budget);
  }
}
