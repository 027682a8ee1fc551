package org.cblang.internal.library.regex;

import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A part of the text that was searched. */
@Signature("class System.Text.RegularExpressions.Capture")
public class CbCapture implements Text.Budgeted {
  final String text;
  final int start;
  final int end;
  private @Nullable String value;

  CbCapture(Budget budget, String text, int start, int end) {
    Costs.object(budget);
    this.text = text;
    this.start = start;
    this.end = end;
  }

  public final int get_Index() {
    return start;
  }

  public final int get_Length() {
    return end - start;
  }

  public final String get_Value(Budget budget) {
    String known = value;
    if (known == null) {
      Costs.text(budget, end - start);
      value = known = text.substring(start, end);
    }
    return known;
  }

  @Override
  public final String text(Budget budget) {
    return get_Value(budget);
  }

  /** Keeps nothing, since a host may ask without any limit. */
  @Override
  public final String toString() {
    Costs.text(Budget.current(), end - start);
    return text.substring(start, end);
  }
}
