package org.cblang.internal.library.text;

import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.exception.CbFormatException;
import org.cblang.internal.exception.Details;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The static members of {@code char} that convert. */
public final class CharStatics {
  public static final char MaxValue = Character.MAX_VALUE;
  public static final char MinValue = Character.MIN_VALUE;

  private CharStatics() {}

  @Signature("static char ToUpper(char c)")
  @Signature("static char ToUpperInvariant(char c)")
  public static char toUpper(char c) {
    return (char) Casing.upper(c);
  }

  @Signature("static char ToLower(char c)")
  @Signature("static char ToLowerInvariant(char c)")
  public static char toLower(char c) {
    return (char) Casing.lower(c);
  }

  @Signature("static char ToUpper(char c, CultureInfo culture)")
  public static char toUpper(char c, @Nullable Object culture) {
    Require.notNull(culture, "culture");
    return toUpper(c);
  }

  @Signature("static char ToLower(char c, CultureInfo culture)")
  public static char toLower(char c, @Nullable Object culture) {
    Require.notNull(culture, "culture");
    return toLower(c);
  }

  public static String ToString(Budget budget, char c) {
    return Costs.made(budget, String.valueOf(c));
  }

  public static char Parse(@Nullable String s) {
    String text = Require.notNull(s, "s");
    if (text.length() != 1) {
      throw Details.unreadable(
          new CbFormatException("String must be exactly one character long."),
          text,
          "one character");
    }
    return text.charAt(0);
  }

  @Signature("static bool TryParse(string s, out char result)")
  public static boolean tryParse(@Nullable String s, Ref<Character> result) {
    char parsed = s != null && s.length() == 1 ? s.charAt(0) : '\0';
    result.set(parsed);
    return s != null && s.length() == 1;
  }

  public static String ConvertFromUtf32(Budget budget, int utf32) {
    if (!Character.isValidCodePoint(utf32) || Character.getType(utf32) == Character.SURROGATE) {
      throw new CbArgumentOutOfRangeException("utf32", "The number is no Unicode scalar value.");
    }
    return Costs.made(budget, Character.toString(utf32));
  }

  public static int ConvertToUtf32(char highSurrogate, char lowSurrogate) {
    if (!Character.isSurrogatePair(highSurrogate, lowSurrogate)) {
      throw new CbArgumentOutOfRangeException(
          Character.isHighSurrogate(highSurrogate) ? "lowSurrogate" : "highSurrogate",
          "The two are no surrogate pair.");
    }
    return Character.toCodePoint(highSurrogate, lowSurrogate);
  }

  public static int ConvertToUtf32(String s, int index) {
    int codePoint = CharTests.codePointAt(s, index);
    if (Character.getType(codePoint) == Character.SURROGATE) {
      throw new CbArgumentException("The surrogate at this index has no partner.", "s");
    }
    return codePoint;
  }
}
