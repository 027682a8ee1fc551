package org.cblang.internal.library.dialects;

import org.cblang.internal.library.console.CbTextReader;
import org.cblang.internal.library.console.Terminal;
import org.cblang.internal.runtime.Budget;

/** BC#'s {@code Console}. */
public final class BcSharpConsole {
  private static final CbTextReader IN = new CbTextReader();

  private BcSharpConsole() {}

  public static CbTextReader get_In() {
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
}
