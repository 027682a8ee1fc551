package org.cblang.internal.library.text;

import org.cblang.internal.exception.CbException;
import org.cblang.internal.exception.CbIndexOutOfRangeException;
import org.cblang.internal.exception.Details;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;

/** The members of {@code string} that strict Cb has, and larger dialects build on. */
public final class StrictStringMethods {
  private StrictStringMethods() {}

  public static int get_Length(String text) {
    return text.length();
  }

  public static char get_Item(String text, int index) {
    if (index < 0 || index >= text.length()) {
      throw outside(text, index);
    }
    return text.charAt(index);
  }

  private static CbException outside(String text, int index) {
    return Details.add(new CbIndexOutOfRangeException(), Details.indexInText(index, text.length()));
  }

  public static String Substring(Budget budget, String text, int startIndex) {
    return Substring(budget, text, startIndex, text.length() - startIndex);
  }

  public static String Substring(Budget budget, String text, int startIndex, int length) {
    Require.span(startIndex, length, text.length());
    Costs.text(budget, length);
    return text.substring(startIndex, startIndex + length);
  }
}
