package org.cblang.internal.library.text;

import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeArrays;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code string.Join} and {@code string.Concat}. */
public final class StringJoins {
  private StringJoins() {}

  @Signature("static string Concat(object arg0)")
  public static String concat(Budget budget, @Nullable Object value) {
    return Text.of(budget, value);
  }

  @Signature("static string Concat(string str0, string str1)")
  @Signature("static string Concat(object arg0, object arg1)")
  public static String concat(Budget budget, @Nullable Object first, @Nullable Object second) {
    return concatAll(budget, new @Nullable Object[] {first, second});
  }

  @Signature("static string Concat(string str0, string str1, string str2)")
  @Signature("static string Concat(object arg0, object arg1, object arg2)")
  public static String concat(
      Budget budget, @Nullable Object first, @Nullable Object second, @Nullable Object third) {
    return concatAll(budget, new @Nullable Object[] {first, second, third});
  }

  @Signature("static string Concat(params string[] values)")
  @Signature("static string Concat(params object[] args)")
  @Signature("static string Concat(IEnumerable<string> values)")
  @Signature("static string Concat<T>(IEnumerable<T> values)")
  public static String concatAll(Budget budget, @Nullable Object values) {
    return join(budget, "", values);
  }

  @Signature("static string Join(string separator, params string[] value)")
  @Signature("static string Join(string separator, params object[] values)")
  @Signature("static string Join(string separator, IEnumerable<string> values)")
  @Signature("static string Join<T>(string separator, IEnumerable<T> values)")
  public static String join(Budget budget, @Nullable String separator, @Nullable Object values) {
    return appendAll(budget, new CbStringBuilder(), separator, values).text(budget);
  }

  @Signature("static string Join(char separator, params string[] value)")
  @Signature("static string Join(char separator, params object[] values)")
  @Signature("static string Join<T>(char separator, IEnumerable<T> values)")
  public static String join(Budget budget, char separator, @Nullable Object values) {
    return join(budget, String.valueOf(separator), values);
  }

  public static String Join(
      Budget budget,
      @Nullable String separator,
      @Nullable String[] value,
      int startIndex,
      int count) {
    Require.span(startIndex, count, Require.notNull(value, "value").length);
    return join(budget, separator, RuntimeArrays.copyOfRange(budget, value, startIndex, count));
  }

  public static String Join(
      Budget budget, char separator, @Nullable String[] value, int startIndex, int count) {
    return Join(budget, String.valueOf(separator), value, startIndex, count);
  }

  static CbStringBuilder appendAll(
      Budget budget, CbStringBuilder text, @Nullable String separator, @Nullable Object values) {
    if (values != null && values.getClass().isArray()) {
      for (int i = 0, length = RuntimeArrays.length(values); i < length; i++) {
        budget.step();
        text.Append(budget, i == 0 ? null : separator).Append(budget, RuntimeArrays.get(values, i));
      }
      return text;
    }
    try (Walk walk = Walk.over(budget, values, "values")) {
      for (String before = null; walk.next(); before = separator) {
        text.Append(budget, before).Append(budget, walk.item());
      }
    }
    return text;
  }
}
