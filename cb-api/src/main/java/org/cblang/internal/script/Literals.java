package org.cblang.internal.script;

/** Writes a text as a string literal, in each of the ways that the dialects have. */
enum Literals {
  /** C#'s, where any character can be given by its number. */
  C_SHARP,

  /** A few escapes, and otherwise printable ASCII. */
  ASCII,

  /** A few escapes, and otherwise any character as it is. */
  PLAIN,

  /** Nothing is translated, though a backslash keeps the next character from ending the literal. */
  VERBATIM;

  private static final String ESCAPED = "\\\"\n\r\t";
  private static final String ESCAPES = "\\\"nrt";

  /** Throws {@code IllegalArgumentException} if the dialect cannot spell the text. */
  String quote(String text) {
    StringBuilder literal = new StringBuilder("\"");
    boolean afterBackslash = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int escape = ESCAPED.indexOf(c);
      boolean isPrintable = c >= ' ' && c <= '~';
      if (this == VERBATIM) {
        require(c != '\n' && c != '\r' && (c != '"' || afterBackslash), c);
        afterBackslash = c == '\\' && !afterBackslash;
        literal.append(c);
      } else if (escape >= 0) {
        literal.append('\\').append(ESCAPES.charAt(escape));
      } else if (this == C_SHARP && !isPrintable && !Character.isLetter(c)) {
        literal.append(String.format("\\u%04x", (int) c));
      } else {
        require(isPrintable || this != ASCII, c);
        literal.append(c);
      }
    }
    require(!afterBackslash, '\\');
    return literal.append('"').toString();
  }

  private static void require(boolean canSpell, char c) {
    if (!canSpell) {
      throw new IllegalArgumentException(
          String.format("a string of this language cannot hold U+%04X there", (int) c));
    }
  }
}
