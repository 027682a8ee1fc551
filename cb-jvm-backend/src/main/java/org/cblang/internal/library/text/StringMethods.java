package org.cblang.internal.library.text;

import java.util.Objects;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.sequences.IEnumerator;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Operations;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The members of {@code string} that make other strings from it. */
public final class StringMethods {
  private static final String LINE_ENDS = "\r\n\f\u0085\u2028\u2029";

  private StringMethods() {}

  @Signature("string ToString()")
  @Signature("object Clone()")
  public static String itself(String text) {
    return Objects.requireNonNull(text);
  }

  @Signature("string ToString(IFormatProvider provider)")
  public static String itself(String text, @Nullable Object provider) {
    return itself(text);
  }

  @Signature("IEnumerator<char> GetEnumerator()")
  public static IEnumerator<?> enumerator(Budget budget, String text) {
    return Walk.open(budget, Objects.requireNonNull(text));
  }

  public static char[] ToCharArray(Budget budget, String text) {
    Costs.text(budget, text.length());
    return text.toCharArray();
  }

  public static char[] ToCharArray(Budget budget, String text, int startIndex, int length) {
    return ToCharArray(budget, StrictStringMethods.Substring(budget, text, startIndex, length));
  }

  public static void CopyTo(
      Budget budget,
      String text,
      int sourceIndex,
      char[] destination,
      int destinationIndex,
      int count) {
    Require.span(destinationIndex, count, Require.notNull(destination, "destination").length);
    Require.span(sourceIndex, count, text.length());
    Costs.scan(budget, count);
    text.getChars(sourceIndex, sourceIndex + count, destination, destinationIndex);
  }

  public static String Trim(Budget budget, String text) {
    return Trim(budget, text, (char[]) null);
  }

  public static String Trim(Budget budget, String text, char trimChar) {
    return Trim(budget, text, new char[] {trimChar});
  }

  public static String Trim(Budget budget, String text, char @Nullable ... trimChars) {
    return TrimEnd(budget, TrimStart(budget, text, trimChars), trimChars);
  }

  public static String TrimStart(Budget budget, String text) {
    return TrimStart(budget, text, (char[]) null);
  }

  public static String TrimStart(Budget budget, String text, char trimChar) {
    return TrimStart(budget, text, new char[] {trimChar});
  }

  public static String TrimStart(Budget budget, String text, char @Nullable ... trimChars) {
    int start = 0;
    while (start < text.length() && isAmong(budget, text.charAt(start), trimChars)) {
      start++;
    }
    return start == 0 ? text : StrictStringMethods.Substring(budget, text, start);
  }

  public static String TrimEnd(Budget budget, String text) {
    return TrimEnd(budget, text, (char[]) null);
  }

  public static String TrimEnd(Budget budget, String text, char trimChar) {
    return TrimEnd(budget, text, new char[] {trimChar});
  }

  public static String TrimEnd(Budget budget, String text, char @Nullable ... trimChars) {
    int end = text.length();
    while (end > 0 && isAmong(budget, text.charAt(end - 1), trimChars)) {
      end--;
    }
    return end == text.length() ? text : StrictStringMethods.Substring(budget, text, 0, end);
  }

  /** With no characters given, .NET means white space. */
  static boolean isAmong(Budget budget, char c, char @Nullable [] chars) {
    if (chars != null && chars.length > 0) {
      return StringSearches.isAnyOf(budget, c, chars);
    }
    budget.step();
    return CharTests.IsWhiteSpace(c);
  }

  public static String PadLeft(Budget budget, String text, int totalWidth) {
    return PadLeft(budget, text, totalWidth, ' ');
  }

  public static String PadLeft(Budget budget, String text, int totalWidth, char paddingChar) {
    return Text.pad(budget, text, Require.notNegative(totalWidth, "totalWidth"), paddingChar, true);
  }

  public static String PadRight(Budget budget, String text, int totalWidth) {
    return PadRight(budget, text, totalWidth, ' ');
  }

  public static String PadRight(Budget budget, String text, int totalWidth, char paddingChar) {
    return Text.pad(
        budget, text, Require.notNegative(totalWidth, "totalWidth"), paddingChar, false);
  }

  public static String Insert(Budget budget, String text, int startIndex, String value) {
    long length = (long) text.length() + Require.notNull(value, "value").length();
    Require.position(startIndex, text.length(), "startIndex");
    Costs.text(budget, 2 * length);
    return text.substring(0, startIndex).concat(value).concat(text.substring(startIndex));
  }

  public static String Remove(Budget budget, String text, int startIndex) {
    return StrictStringMethods.Substring(
        budget, text, 0, Require.position(startIndex, text.length(), "startIndex"));
  }

  public static String Remove(Budget budget, String text, int startIndex, int count) {
    Require.span(startIndex, count, text.length());
    Costs.text(budget, text.length() - count);
    return text.substring(0, startIndex).concat(text.substring(startIndex + count));
  }

  public static String Replace(Budget budget, String text, char oldChar, char newChar) {
    Costs.text(budget, text.length());
    return text.replace(oldChar, newChar);
  }

  public static String Replace(
      Budget budget, String text, String oldValue, @Nullable String newValue) {
    return replace(budget, text, oldValue, newValue, false, null);
  }

  public static String Replace(
      Budget budget,
      String text,
      String oldValue,
      @Nullable String newValue,
      CbStringComparison comparisonType) {
    return replace(budget, text, oldValue, newValue, comparisonType.ignoresCase(), null);
  }

  @Signature(
      "string Replace(string oldValue, string newValue, bool ignoreCase, CultureInfo culture)")
  public static String replace(
      Budget budget,
      String text,
      String oldValue,
      @Nullable String newValue,
      boolean ignoreCase,
      @Nullable Object culture) {
    int length = text.length();
    if (Require.notNull(oldValue, "oldValue").isEmpty()) {
      throw new CbArgumentException("String cannot be of zero length.", "oldValue");
    }
    String inserted = Operations.orEmpty(newValue);
    if (!ignoreCase && Costs.isBrief(length, Math.max(oldValue.length(), inserted.length()))) {
      Costs.scan(budget, length);
      return Costs.made(budget, text.replace(oldValue, inserted));
    }
    CbStringBuilder result = new CbStringBuilder();
    int copied = 0;
    for (int at;
        (at = StringSearches.find(budget, text, oldValue, copied, length - copied, ignoreCase))
            >= 0; ) {
      budget.step();
      result.Append(budget, text, copied, at - copied).Append(budget, inserted);
      copied = at + oldValue.length();
    }
    return copied == 0 ? text : result.Append(budget, text, copied, length - copied).text(budget);
  }

  public static String ReplaceLineEndings(Budget budget, String text) {
    return ReplaceLineEndings(budget, text, "\n");
  }

  public static String ReplaceLineEndings(Budget budget, String text, String replacementText) {
    Require.notNull(replacementText, "replacementText");
    CbStringBuilder result = new CbStringBuilder();
    for (int at = 0; at < text.length(); at++) {
      budget.step();
      if (LINE_ENDS.indexOf(text.charAt(at)) < 0) {
        result.Append(budget, text.charAt(at));
      } else if (!text.startsWith("\r\n", at)) {
        result.Append(budget, replacementText);
      }
    }
    return result.text(budget);
  }
}
