package org.cblang.internal.library.dialects;

import org.cblang.internal.library.console.Terminal;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** BC#'s {@code Console}. */
public final class BcSharpConsole {
  private static final TextReader IN = new TextReader();

  private BcSharpConsole() {}

  public static TextReader get_In() {
    return IN;
  }

  public static void write(Budget budget, int value) {
    Terminal.write(budget, Integer.toString(value));
  }

  public static void write(Budget budget, char value) {
    Terminal.write(budget, value);
  }

  public static void write(Budget budget, boolean value) {
    Terminal.write(budget, Boolean.toString(value));
  }

  public static void write(Budget budget, Object value) {
    Terminal.write(budget, BcSharpMethods.toString(budget, value));
  }

  /** The type of {@code Console.In}. */
  public static final class TextReader {
    private TextReader() {}

    public @Nullable String ReadLine(Budget budget) {
      return Terminal.readLine(budget);
    }

    @Override
    public String toString() {
      return "System.IO.TextReader";
    }
  }
}
