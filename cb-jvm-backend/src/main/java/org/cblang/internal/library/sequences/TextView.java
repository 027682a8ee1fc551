package org.cblang.internal.library.sequences;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.View;

/** A string as a sequence of characters. */
final class TextView implements IEnumerable<Character>, View {
  private final String text;

  TextView(String text) {
    this.text = text;
  }

  @Override
  public Object viewed() {
    return text;
  }

  @Override
  public IEnumerator<Character> GetEnumerator(Budget budget) {
    return new ArrayView.Enumerator<>(text.length()) {
      @Override
      Object item(int index) {
        return text.charAt(index);
      }
    };
  }

  @Override
  public String toString() {
    return text;
  }
}
