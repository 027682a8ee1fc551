package org.cblang.diagnostic;

import org.cblang.source.Span;

/**
 * The first line of a span, as a terminal shows it.
 *
 * @param line the text, with tabs expanded
 * @param indent the terminal cells before the span
 * @param width the cells that the span covers on this line, at least one
 */
record Excerpt(String line, int indent, int width) {
  private static final int TAB_STOP = 4;
  private static final String CUT = "...";

  // Many errors on one generated line must not print that whole line each.
  private static final int MAX_CHARS_EACH_SIDE = 100;

  // First and last code points of the blocks that take two cells: East Asian scripts and emoji.
  private static final int[][] WIDE = {
    {0x1100, 0x115F}, {0x2E80, 0x303E}, {0x3041, 0xA4CF}, {0xAC00, 0xD7A3}, {0xF900, 0xFAFF},
    {0xFE30, 0xFE6F}, {0xFF01, 0xFF60}, {0xFFE0, 0xFFE6}, {0x1F300, 0x1F64F}, {0x1F680, 0x1F6FF},
    {0x1F900, 0x1FAFF}, {0x20000, 0x3FFFD}
  };

  static Excerpt of(Span span) {
    String text = span.source().text();
    int start = Math.min(span.start(), text.length());
    int lineStart = start - span.source().columnOf(start) + 1;
    int at = Math.max(lineStart, start - MAX_CHARS_EACH_SIDE);
    if (at > lineStart && Character.isLowSurrogate(text.charAt(at))) {
      at++;
    }

    StringBuilder line = new StringBuilder(at > lineStart ? CUT : "");
    int cells = line.length();
    int indent = cells;
    int width = 0;
    while (at < text.length() && text.charAt(at) != '\n') {
      if (at - start >= MAX_CHARS_EACH_SIDE) {
        line.append(CUT);
        break;
      }
      int c = text.codePointAt(at);
      int taken = c == '\t' ? TAB_STOP - cells % TAB_STOP : cellsOf(printable(c));
      line.append(c == '\t' ? " ".repeat(taken) : Character.toString(printable(c)));
      cells += taken;
      if (at < start) {
        indent = cells;
      } else if (at < span.end()) {
        width += taken;
      }
      at += Character.charCount(c);
    }
    return new Excerpt(line.toString(), indent, Math.max(1, width));
  }

  /** Replaces the characters with which a source could command a terminal or forge a log line. */
  static String printable(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints().forEach(c -> safe.appendCodePoint(printable(c)));
    return safe.toString();
  }

  private static int printable(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          '\uFFFD';
      default -> c;
    };
  }

  private static int cellsOf(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) {
      return 0;
    }
    for (int[] block : WIDE) {
      if (c >= block[0] && c <= block[1]) {
        return 2;
      }
    }
    return 1;
  }
}
