package org.cblang.internal.library.regex;

import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;

/** A text that is paid for as it grows. */
final class ChargedText {
  /** The builder with its spare room, and the string. */
  private static final int BYTES_PER_CHARACTER = 4;

  private final Budget budget;
  private final StringBuilder text = new StringBuilder();

  ChargedText(Budget budget) {
    Costs.object(budget);
    this.budget = budget;
  }

  void append(String source, int start, int end) {
    budget.step();
    budget.allocate((long) BYTES_PER_CHARACTER * (end - start));
    Costs.scan(budget, end - start);
    Costs.requireTextFits((long) text.length() + end - start);
    text.append(source, start, end);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
