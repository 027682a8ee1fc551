package org.cblang.internal.library.text;

import java.util.Locale;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The invariant culture's upper and lower case, which never change a string's length. */
public final class Casing {
  private Casing() {}

  static int upper(int c) {
    return c == 'ı' ? c : Character.toUpperCase(c);
  }

  static int lower(int c) {
    return c == 'İ' ? c : Character.toLowerCase(c);
  }

  /** Returns the char at an index as a comparison that ignores case sees it. */
  static char upperAt(String text, int index) {
    char c = text.charAt(index);
    if (c <= Byte.MAX_VALUE) {
      return c >= 'a' && c <= 'z' ? (char) (c - 'a' + 'A') : c;
    }
    if (c == 'ſ') {
      // Ignoring case never makes another letter equal to one of ASCII.
      return c;
    }
    // The two cases of a letter outside the first plane share their high surrogate.
    boolean endsPair = index > 0 && Character.isSurrogatePair(text.charAt(index - 1), c);
    return endsPair ? Character.lowSurrogate(upper(text.codePointAt(index - 1))) : (char) upper(c);
  }

  @Signature("string ToUpper()")
  @Signature("string ToUpperInvariant()")
  public static String toUpper(Budget budget, String text) {
    return map(budget, text, true);
  }

  @Signature("string ToLower()")
  @Signature("string ToLowerInvariant()")
  public static String toLower(Budget budget, String text) {
    return map(budget, text, false);
  }

  @Signature("string ToUpper(CultureInfo culture)")
  public static String toUpper(Budget budget, String text, @Nullable Object culture) {
    return toUpper(budget, text);
  }

  @Signature("string ToLower(CultureInfo culture)")
  public static String toLower(Budget budget, String text, @Nullable Object culture) {
    return toLower(budget, text);
  }

  private static String map(Budget budget, String text, boolean toUpper) {
    Costs.text(budget, text.length());
    if (isAscii(text)) {
      return toUpper ? text.toUpperCase(Locale.ROOT) : text.toLowerCase(Locale.ROOT);
    }
    Costs.text(budget, text.length());
    StringBuilder mapped = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at = mapped.length()) {
      int c = text.codePointAt(at);
      mapped.appendCodePoint(toUpper ? upper(c) : lower(c));
    }
    return mapped.toString();
  }

  private static boolean isAscii(String text) {
    int bits = 0;
    for (int i = 0; i < text.length(); i++) {
      bits |= text.charAt(i);
    }
    return bits <= Byte.MAX_VALUE;
  }
}
