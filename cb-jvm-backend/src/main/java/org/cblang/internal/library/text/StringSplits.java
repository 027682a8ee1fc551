package org.cblang.internal.library.text;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code string.Split}. */
public final class StringSplits {
  private final Budget budget;
  private final String text;

  /** The separators are these strings, or if null the characters, or if none white space. */
  private final @Nullable String @Nullable [] words;

  private final char @Nullable [] chars;
  private int separatorLength = 1;

  private StringSplits(
      Budget budget, String text, char @Nullable [] chars, @Nullable String @Nullable [] words) {
    this.budget = budget;
    this.text = text;
    this.chars = chars;
    this.words = words == null || words.length == 0 ? null : words;
  }

  public static String[] Split(Budget budget, String text, char @Nullable ... separator) {
    return Split(budget, text, separator, Integer.MAX_VALUE);
  }

  @Signature("string[] Split(char separator, StringSplitOptions options = None)")
  public static String[] split(
      Budget budget, String text, char separator, CbStringSplitOptions options) {
    return split(budget, text, separator, Integer.MAX_VALUE, options);
  }

  @Signature("string[] Split(char separator, int count, StringSplitOptions options = None)")
  public static String[] split(
      Budget budget, String text, char separator, int count, CbStringSplitOptions options) {
    return Split(budget, text, new char[] {separator}, count, options);
  }

  public static String[] Split(Budget budget, String text, char @Nullable [] separator, int count) {
    return Split(budget, text, separator, count, CbStringSplitOptions.None);
  }

  public static String[] Split(
      Budget budget, String text, char @Nullable [] separator, CbStringSplitOptions options) {
    return Split(budget, text, separator, Integer.MAX_VALUE, options);
  }

  public static String[] Split(
      Budget budget,
      String text,
      char @Nullable [] separator,
      int count,
      CbStringSplitOptions options) {
    return new StringSplits(budget, text, separator, null).parts(count, options);
  }

  @Signature("string[] Split(string separator, StringSplitOptions options = None)")
  public static String[] split(
      Budget budget, String text, @Nullable String separator, CbStringSplitOptions options) {
    return split(budget, text, separator, Integer.MAX_VALUE, options);
  }

  @Signature("string[] Split(string separator, int count, StringSplitOptions options = None)")
  public static String[] split(
      Budget budget,
      String text,
      @Nullable String separator,
      int count,
      CbStringSplitOptions options) {
    return Split(budget, text, new @Nullable String[] {separator}, count, options);
  }

  public static String[] Split(
      Budget budget,
      String text,
      @Nullable String @Nullable [] separator,
      CbStringSplitOptions options) {
    return Split(budget, text, separator, Integer.MAX_VALUE, options);
  }

  public static String[] Split(
      Budget budget,
      String text,
      @Nullable String @Nullable [] separator,
      int count,
      CbStringSplitOptions options) {
    return new StringSplits(budget, text, null, separator).parts(count, options);
  }

  /** The last of {@code count} parts is the rest, from the first entry that would be kept. */
  private String[] parts(int count, CbStringSplitOptions options) {
    int length = text.length();
    Require.notNegative(count, "count");
    boolean keepsEmpty = (options.value() & CbStringSplitOptions.RemoveEmptyEntries.value()) == 0;
    boolean trims = (options.value() & CbStringSplitOptions.TrimEntries.value()) != 0;
    if (options.value() >>> 2 != 0) {
      throw new CbArgumentException("The options are unknown.", "options");
    }
    Costs.collection(budget);
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int at; count > 1 && (at = nextSeparator(start)) >= 0; start = at + separatorLength) {
      String part = part(start, at, trims);
      if (keepsEmpty || !part.isEmpty()) {
        if (parts.size() == count - 1) {
          break;
        }
        parts.add(part);
      }
    }
    String rest = part(start, length, trims);
    if (count > 0 && (keepsEmpty || !rest.isEmpty())) {
      parts.add(rest);
    }
    return parts.toArray(new String[0]);
  }

  private String part(int start, int end, boolean trims) {
    budget.step();
    Costs.slots(budget, 1);
    String part = StrictStringMethods.Substring(budget, text, start, end - start);
    return trims ? StringMethods.Trim(budget, part) : part;
  }

  private int nextSeparator(int start) {
    if (chars != null && chars.length == 1) {
      // The usual call gets the JDK's vectorised search.
      return StringSearches.IndexOf(budget, text, chars[0], start);
    }
    for (int at = start; at < text.length(); at++) {
      if (words != null
          ? hasWordAt(at, words)
          : StringMethods.isAmong(budget, text.charAt(at), chars)) {
        return at;
      }
    }
    return -1;
  }

  private boolean hasWordAt(int at, @Nullable String[] candidates) {
    budget.steps(candidates.length);
    for (String word : candidates) {
      if (word != null
          && !word.isEmpty()
          && word.charAt(0) == text.charAt(at)
          && StringSearches.matches(budget, text, at, word, false)) {
        separatorLength = word.length();
        return true;
      }
    }
    return false;
  }
}
