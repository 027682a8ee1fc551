package org.cblang.internal.library.console;

import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** The type of {@code Console.In}. */
public final class CbTextReader {
  public CbTextReader() {}

  public @Nullable String ReadLine(Budget budget) {
    return Terminal.readLine(budget);
  }

  @Override
  public String toString() {
    return "System.IO.TextReader";
  }
}
