package org.cblang.internal.library.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Operations;
import org.jspecify.annotations.Nullable;

/** The members of {@code string} that make other strings from it. */
public final class StringMethods {
  private StringMethods() {}

  public static String ToString(String text) {
    return Objects.requireNonNull(text);
  }

  public static String ToUpper(Budget budget, String text) {
    if (isAscii(text)) {
      Costs.text(budget, text.length());
      return text.toUpperCase(Locale.ROOT);
    }
    // Char by char, because Java's String.toUpperCase may change the length.
    char[] chars = ToCharArray(budget, text);
    for (int i = 0; i < chars.length; i++) {
      chars[i] = CharStatics.ToUpper(chars[i]);
    }
    return StringStatics.create(budget, chars);
  }

  public static String ToLower(Budget budget, String text) {
    if (isAscii(text)) {
      Costs.text(budget, text.length());
      return text.toLowerCase(Locale.ROOT);
    }
    char[] chars = ToCharArray(budget, text);
    for (int i = 0; i < chars.length; i++) {
      chars[i] = CharStatics.ToLower(chars[i]);
    }
    return StringStatics.create(budget, chars);
  }

  private static boolean isAscii(String text) {
    int bits = 0;
    for (int i = 0; i < text.length(); i++) {
      bits |= text.charAt(i);
    }
    return bits < 0x80;
  }

  public static String ToUpperInvariant(Budget budget, String text) {
    return ToUpper(budget, text);
  }

  public static String ToLowerInvariant(Budget budget, String text) {
    return ToLower(budget, text);
  }

  public static char[] ToCharArray(Budget budget, String text) {
    Costs.text(budget, text.length());
    return text.toCharArray();
  }

  public static char[] ToCharArray(Budget budget, String text, int start, int length) {
    return ToCharArray(budget, StrictStringMethods.Substring(budget, text, start, length));
  }

  public static String Trim(Budget budget, String text, char @Nullable ... trimmed) {
    return TrimEnd(budget, TrimStart(budget, text, trimmed), trimmed);
  }

  public static String TrimStart(Budget budget, String text, char @Nullable ... trimmed) {
    int start = 0;
    while (start < text.length() && isSeparator(budget, text.charAt(start), trimmed)) {
      start++;
    }
    return start == 0 ? text : StrictStringMethods.Substring(budget, text, start);
  }

  public static String TrimEnd(Budget budget, String text, char @Nullable ... trimmed) {
    int end = text.length();
    while (end > 0 && isSeparator(budget, text.charAt(end - 1), trimmed)) {
      end--;
    }
    return end == text.length() ? text : StrictStringMethods.Substring(budget, text, 0, end);
  }

  public static String PadLeft(Budget budget, String text, int width) {
    return PadLeft(budget, text, width, ' ');
  }

  public static String PadLeft(Budget budget, String text, int width, char padding) {
    return Text.pad(budget, text, Require.notNegative(width, "totalWidth"), padding, true);
  }

  public static String PadRight(Budget budget, String text, int width) {
    return PadRight(budget, text, width, ' ');
  }

  public static String PadRight(Budget budget, String text, int width, char padding) {
    return Text.pad(budget, text, Require.notNegative(width, "totalWidth"), padding, false);
  }

  public static String Insert(Budget budget, String text, int index, String value) {
    Require.position(index, text.length(), "startIndex");
    Costs.text(budget, (long) text.length() + Require.notNull(value, "value").length());
    return text.substring(0, index) + value + text.substring(index);
  }

  public static String Remove(Budget budget, String text, int start) {
    return StrictStringMethods.Substring(
        budget, text, 0, Require.index(start, text.length(), "startIndex"));
  }

  public static String Remove(Budget budget, String text, int start, int count) {
    Require.span(start, count, text.length());
    Costs.text(budget, text.length() - count);
    return text.substring(0, start) + text.substring(start + count);
  }

  public static String Replace(Budget budget, String text, char old, char replacement) {
    Costs.text(budget, text.length());
    return text.replace(old, replacement);
  }

  public static String Replace(
      Budget budget, String text, String old, @Nullable String replacement) {
    if (Require.notNull(old, "oldValue").isEmpty()) {
      throw new CbArgumentException("String cannot be of zero length.", "oldValue");
    }
    String inserted = Operations.orEmpty(replacement);
    if (Costs.isBrief(text.length(), Math.max(old.length(), inserted.length()))) {
      return Costs.made(budget, text.replace(old, inserted));
    }
    int at = StringSearchMethods.IndexOf(budget, text, old);
    if (at < 0) {
      return text;
    }
    CbStringBuilder result = new CbStringBuilder();
    int copied = 0;
    while (at >= 0) {
      result.Append(budget, text, copied, at - copied).Append(budget, replacement);
      copied = at + old.length();
      at = StringSearchMethods.IndexOf(budget, text, old, copied);
    }
    return result.Append(budget, text, copied, text.length() - copied).text(budget);
  }

  public static String[] Split(Budget budget, String text, char @Nullable ... separators) {
    if (separators == null || separators.length != 1) {
      return Split(budget, text, separators, CbStringSplitOptions.None);
    }
    // The usual call gets the JDK's vectorised search.
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int at; (at = StringSearchMethods.IndexOf(budget, text, separators[0], start)) >= 0; ) {
      budget.steps(1);
      parts.add(StrictStringMethods.Substring(budget, text, start, at - start));
      start = at + 1;
    }
    parts.add(StrictStringMethods.Substring(budget, text, start));
    return parts.toArray(new String[0]);
  }

  public static String[] Split(
      Budget budget, String text, char separator, CbStringSplitOptions options) {
    return Split(budget, text, new char[] {separator}, options);
  }

  public static String[] Split(
      Budget budget, String text, char @Nullable [] separators, int count) {
    return Split(budget, text, separators, count, CbStringSplitOptions.None);
  }

  public static String[] Split(
      Budget budget, String text, char @Nullable [] separators, CbStringSplitOptions options) {
    return Split(budget, text, separators, Integer.MAX_VALUE, options);
  }

  public static String[] Split(
      Budget budget,
      String text,
      char @Nullable [] separators,
      int count,
      CbStringSplitOptions options) {
    return split(
        budget,
        text,
        count,
        options,
        at -> isSeparator(budget, text.charAt(at), separators) ? 1 : 0);
  }

  public static String[] Split(Budget budget, String text, @Nullable String separator) {
    return Split(budget, text, separator, CbStringSplitOptions.None);
  }

  public static String[] Split(
      Budget budget, String text, @Nullable String separator, CbStringSplitOptions options) {
    return Split(budget, text, new @Nullable String[] {separator}, options);
  }

  public static String[] Split(
      Budget budget,
      String text,
      @Nullable String @Nullable [] separators,
      CbStringSplitOptions options) {
    if (separators == null || separators.length == 0) {
      return Split(budget, text, new char[0], options);
    }
    return split(
        budget,
        text,
        Integer.MAX_VALUE,
        options,
        at -> {
          budget.steps(separators.length);
          for (String separator : separators) {
            if (separator != null
                && !separator.isEmpty()
                && StringSearchMethods.matches(budget, text, at, separator)) {
              return separator.length();
            }
          }
          return 0;
        });
  }

  /**
   * Splits wherever {@code separatorAt} gives a length; the last of {@code count} parts is the
   * rest.
   */
  private static String[] split(
      Budget budget,
      String text,
      int count,
      CbStringSplitOptions options,
      IntUnaryOperator separatorAt) {
    boolean keepEmpty = options == CbStringSplitOptions.None;
    List<String> parts = new ArrayList<>();
    int start = 0;
    int at = 0;
    Require.notNegative(count, "count");
    while (at < text.length() && count > 1) {
      int length = separatorAt.applyAsInt(at);
      if (length > 0 && (keepEmpty || at > start)) {
        if (parts.size() == count - 1) {
          break;
        }
        parts.add(StrictStringMethods.Substring(budget, text, start, at - start));
      }
      at += Math.max(length, 1);
      start = length > 0 ? at : start;
    }
    if (count > 0 && (keepEmpty || start < text.length())) {
      parts.add(StrictStringMethods.Substring(budget, text, start));
    }
    return parts.toArray(new String[0]);
  }

  /** With no characters given, .NET means white space. */
  private static boolean isSeparator(Budget budget, char c, char @Nullable [] separators) {
    if (separators != null && separators.length > 0) {
      return StringSearchMethods.isAnyOf(budget, c, separators);
    }
    budget.steps(1);
    return CharStatics.IsWhiteSpace(c);
  }
}
