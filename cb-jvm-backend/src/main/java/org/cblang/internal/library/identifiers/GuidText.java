package org.cblang.internal.library.identifiers;

import java.util.HexFormat;
import java.util.UUID;
import org.cblang.internal.exception.CbFormatException;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.text.CharTests;
import org.cblang.internal.library.text.StringJoins;
import org.cblang.internal.library.text.StringMethods;
import org.cblang.internal.library.text.StringSplits;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** Reads and writes the five formats of a {@code Guid}. */
final class GuidText {

  static final String FORMATS = "DNBPX";

  private static final String GROUPS = "########-####-####-####-############";

  private static final String FIELDS =
      "{0x########,0x####,0x####,{0x##,0x##,0x##,0x##,0x##,0x##,0x##,0x##}}";

  private static final int DIGITS = 32;
  private static final int READING_STEPS = 8;

  private GuidText() {}

  static String write(Budget budget, long high, long low, @Nullable String format) {
    String pattern =
        format == null || format.isEmpty()
            ? GROUPS
            : format.length() == 1 ? pattern(format.charAt(0)) : null;
    if (pattern == null) {
      throw new CbFormatException("A Guid's format must be D, N, B, P or X.");
    }
    Costs.text(budget, 3L * pattern.length());
    String digits = HexFormat.of().toHexDigits(high) + HexFormat.of().toHexDigits(low);
    char[] text = pattern.toCharArray();
    for (int at = 0, next = 0; at < text.length; at++) {
      text[at] = text[at] == '#' ? digits.charAt(next++) : text[at];
    }
    return new String(text);
  }

  /** Returns null unless the text is in one of the formats, which are given by their letters. */
  static @Nullable UUID read(Budget budget, String input, String formats) {
    budget.steps(READING_STEPS);
    Costs.text(budget, DIGITS);
    String text = StringMethods.Trim(budget, input);
    Costs.scan(budget, text.length());
    if (text.startsWith("{") && text.indexOf(',') > 0) {
      text =
          withFullFields(budget, StringJoins.concatAll(budget, StringSplits.Split(budget, text)));
    }
    for (int i = 0; i < formats.length(); i++) {
      String pattern = pattern(formats.charAt(i));
      StringBuilder digits = new StringBuilder();
      boolean fits = pattern != null && pattern.length() == text.length();
      for (int at = 0; pattern != null && fits && at < text.length(); at++) {
        char c = text.charAt(at);
        if (pattern.charAt(at) == '#') {
          fits = CharTests.IsAsciiHexDigit(c);
          digits.append(c);
        } else {
          fits = Character.toLowerCase(c) == pattern.charAt(at);
        }
      }
      if (fits) {
        return new UUID(
            HexFormat.fromHexDigitsToLong(digits, 0, DIGITS / 2),
            HexFormat.fromHexDigitsToLong(digits, DIGITS / 2, DIGITS));
      }
    }
    return null;
  }

  /** Gives each number of the format X its full width, since leading zeros are free there. */
  private static String withFullFields(Budget budget, String text) {
    Costs.text(budget, 2L * FIELDS.length());
    StringBuilder full = new StringBuilder(FIELDS.length());
    int at = 0;
    while (full.length() < FIELDS.length() && at < text.length()) {
      int width = 0;
      while (FIELDS.charAt(full.length() + width) == '#') {
        width++;
      }
      int end = at;
      while (end < text.length() && CharTests.IsAsciiHexDigit(text.charAt(end))) {
        end++;
      }
      if (width == 0 || end == at) {
        full.append(text.charAt(at++));
        continue;
      }
      while (end - at > width && text.charAt(at) == '0') {
        at++;
      }
      if (end - at > width) {
        return text;
      }
      full.append("0".repeat(width - (end - at))).append(text, at, end);
      at = end;
    }
    return at == text.length() ? full.toString() : text;
  }

  /** Returns a format's text with '#' for each digit; null if there is no such format. */
  private static @Nullable String pattern(char format) {
    return switch (Character.toUpperCase(format)) {
      case 'D' -> GROUPS;
      case 'N' -> "################################";
      case 'B' -> "{" + GROUPS + "}";
      case 'P' -> "(" + GROUPS + ")";
      case 'X' -> FIELDS;
      default -> null;
    };
  }
}
