package org.cblang.internal.library.text;

import org.cblang.internal.library.core.CbFormatProvider;
import org.cblang.internal.library.core.CompositeFormat;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The static members of {@code string} that make one or test one, and its constructors. */
public final class StringStatics {
  private StringStatics() {}

  @Signature("new(char c, int count)")
  public static String create(Budget budget, char c, int count) {
    return Text.pad(budget, "", Require.notNegative(count, "count"), c, true);
  }

  @Signature("new(char[] value)")
  public static String create(Budget budget, char @Nullable [] chars) {
    return chars == null ? "" : create(budget, chars, 0, chars.length);
  }

  @Signature("new(char[] value, int startIndex, int length)")
  public static String create(Budget budget, char[] chars, int start, int length) {
    Require.span(start, length, Require.notNull(chars, "value").length);
    Costs.text(budget, length);
    return new String(chars, start, length);
  }

  public static String get_Empty() {
    return "";
  }

  public static boolean IsNullOrEmpty(@Nullable String value) {
    return value == null || value.isEmpty();
  }

  public static boolean IsNullOrWhiteSpace(Budget budget, @Nullable String value) {
    for (int i = 0; value != null && i < value.length(); i++) {
      if (!StringMethods.isAmong(budget, value.charAt(i), null)) {
        return false;
      }
    }
    return true;
  }

  /** The culture is always the invariant one, so the text is ready. */
  public static String Create(@Nullable CbFormatProvider provider, String handler) {
    return handler;
  }

  public static String Format(Budget budget, @Nullable String format, @Nullable Object arg0) {
    return Format(budget, format, new @Nullable Object[] {arg0});
  }

  public static String Format(
      Budget budget, @Nullable String format, @Nullable Object arg0, @Nullable Object arg1) {
    return Format(budget, format, new @Nullable Object[] {arg0, arg1});
  }

  public static String Format(
      Budget budget,
      @Nullable String format,
      @Nullable Object arg0,
      @Nullable Object arg1,
      @Nullable Object arg2) {
    return Format(budget, format, new @Nullable Object[] {arg0, arg1, arg2});
  }

  public static String Format(
      Budget budget, @Nullable String format, @Nullable Object @Nullable ... args) {
    return CompositeFormat.format(budget, format, args);
  }

  public static String Format(
      Budget budget,
      @Nullable CbFormatProvider provider,
      @Nullable String format,
      @Nullable Object @Nullable ... args) {
    return CompositeFormat.format(budget, provider, format, args);
  }

  public static String Copy(Budget budget, String str) {
    return create(budget, StringMethods.ToCharArray(budget, Require.notNull(str, "str")));
  }

  public static String Intern(Budget budget, String str) {
    budget.hostCall();
    Costs.text(budget, Require.notNull(str, "str").length());
    return str.intern();
  }
}
