package org.cblang.internal.library.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import org.cblang.internal.library.core.CbFormatProvider;
import org.cblang.internal.library.core.Collation;
import org.cblang.internal.library.core.CompositeFormat;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.sequences.IEnumerable;
import org.cblang.internal.library.sequences.Views;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The static members of {@code string}, and its constructors, which are named {@code create}. */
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

  public static boolean IsNullOrEmpty(@Nullable String text) {
    return text == null || text.isEmpty();
  }

  public static boolean IsNullOrWhiteSpace(Budget budget, @Nullable String text) {
    return text == null || StringMethods.TrimStart(budget, text).isEmpty();
  }

  public static String Format(
      Budget budget, @Nullable String format, @Nullable Object @Nullable ... values) {
    return CompositeFormat.format(budget, format, values);
  }

  public static String Format(
      Budget budget,
      @Nullable CbFormatProvider provider,
      @Nullable String format,
      @Nullable Object @Nullable ... args) {
    return CompositeFormat.format(budget, provider, format, args);
  }

  public static String Concat(Budget budget, @Nullable Object... values) {
    return Join(budget, "", values);
  }

  public static String Join(Budget budget, char separator, @Nullable Object... values) {
    return Join(budget, String.valueOf(separator), values);
  }

  /** Stands for .NET's generic overloads too: a lone array or collection gives its elements. */
  public static String Join(Budget budget, @Nullable String separator, @Nullable Object... values) {
    Object lone = Require.notNull(values, "values").length == 1 ? values[0] : null;
    boolean spread =
        lone instanceof Collection<?>
            || lone instanceof Map<?, ?>
            || lone instanceof IEnumerable<?>
            || (lone != null && lone.getClass().isArray());
    CbStringBuilder text = new CbStringBuilder();
    String before = null;
    for (Object value : Views.sequence(spread && lone != null ? lone : values)) {
      budget.steps(1);
      text.Append(budget, before).Append(budget, value);
      before = separator;
    }
    return text.text(budget);
  }

  public static String Join(
      Budget budget, @Nullable String separator, @Nullable String[] values, int start, int count) {
    Require.span(start, count, Require.notNull(values, "value").length);
    return Join(budget, separator, Arrays.asList(values).subList(start, start + count));
  }

  public static boolean Equals(Budget budget, @Nullable String left, @Nullable String right) {
    return Values.equal(budget, left, right);
  }

  public static boolean Equals(
      Budget budget, @Nullable String left, @Nullable String right, CbStringComparison how) {
    return ordinal(budget, left, right, how) == 0;
  }

  public static int Compare(Budget budget, @Nullable String left, @Nullable String right) {
    return Compare(budget, left, right, false);
  }

  public static int Compare(
      Budget budget, @Nullable String left, @Nullable String right, boolean ignoreCase) {
    return Collation.compare(budget, left, right, ignoreCase);
  }

  public static int Compare(
      Budget budget, @Nullable String left, @Nullable String right, CbStringComparison how) {
    boolean isOrdinal =
        how == CbStringComparison.Ordinal || how == CbStringComparison.OrdinalIgnoreCase;
    return isOrdinal
        ? ordinal(budget, left, right, how)
        : Compare(budget, left, right, how.ignoresCase());
  }

  public static int CompareOrdinal(Budget budget, @Nullable String left, @Nullable String right) {
    return ordinal(budget, left, right, CbStringComparison.Ordinal);
  }

  private static int ordinal(
      Budget budget, @Nullable String left, @Nullable String right, CbStringComparison how) {
    if (left == null || right == null) {
      return Boolean.compare(left != null, right != null);
    }
    Costs.compare(budget, left);
    return StringSearchMethods.fold(budget, left, how)
        .compareTo(StringSearchMethods.fold(budget, right, how));
  }
}
