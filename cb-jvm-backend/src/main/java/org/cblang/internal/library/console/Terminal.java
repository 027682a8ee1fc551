package org.cblang.internal.library.console;

import java.util.Objects;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Session;
import org.jspecify.annotations.Nullable;

/** The running script's console, at a price. */
public final class Terminal {
  private Terminal() {}

  public static void write(Budget budget, @Nullable String text) {
    if (text != null) {
      budget.output(text.length());
      Costs.scan(budget, text.length());
      Session.current().write(text);
    }
  }

  public static void write(Budget budget, char c) {
    budget.output(1);
    Session.current().write(c);
  }

  public static void writeLine(Budget budget, @Nullable String text) {
    write(budget, text);
    write(budget, '\n');
  }

  /** Returns null at the end of the input. */
  public static @Nullable String readLine(Budget budget) {
    String line = Session.current().readLine();
    return line == null ? null : Costs.made(budget, line);
  }

  public static String readLineOrEmpty(Budget budget) {
    return Objects.requireNonNullElse(readLine(budget), "");
  }
}
