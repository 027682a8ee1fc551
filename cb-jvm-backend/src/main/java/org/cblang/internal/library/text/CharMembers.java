package org.cblang.internal.library.text;

import org.cblang.internal.library.core.CbFormatProvider;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The instance members of {@code char}, which spare a script the boxing. */
public final class CharMembers {
  private CharMembers() {}

  @Signature("string ToString()")
  public static String text(Budget budget, char value) {
    return Costs.made(budget, String.valueOf(value));
  }

  @Signature("string ToString(IFormatProvider provider)")
  public static String text(Budget budget, char value, @Nullable CbFormatProvider provider) {
    return text(budget, value);
  }

  @Signature("int CompareTo(char value)")
  public static int compare(char value, char other) {
    return value - other;
  }

  @Signature("int CompareTo(object value)")
  public static int compareToObject(Budget budget, char value, @Nullable Object other) {
    return Values.compare(budget, value, other);
  }

  @Signature("bool Equals(char obj)")
  public static boolean equal(char value, char other) {
    return value == other;
  }

  @Signature("bool Equals(object obj)")
  public static boolean equalsObject(char value, @Nullable Object other) {
    return other instanceof Character box && value == box;
  }
}
