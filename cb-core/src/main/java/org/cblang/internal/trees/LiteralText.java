package org.cblang.internal.trees;

import java.util.Locale;

/** Writes a text as a literal of C#. */
public final class LiteralText {
  private LiteralText() {}

  /** {@code mark} is the quote of a string or of a char. */
  public static String quote(String text, char mark) {
    StringBuilder quoted = new StringBuilder().append(mark);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int named = "\n\r\t".indexOf(c);
      if (named >= 0 || c == mark || c == '\\') {
        quoted.append('\\').append(named >= 0 ? "nrt".charAt(named) : c);
      } else if (Character.isISOControl(c) || Character.isSurrogate(c)) {
        quoted.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append(mark).toString();
  }
}
