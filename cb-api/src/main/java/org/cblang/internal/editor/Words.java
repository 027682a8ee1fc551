package org.cblang.internal.editor;

import static com.google.common.base.Preconditions.checkPositionIndex;

import org.cblang.source.Source;
import org.cblang.source.Span;

/** Finds words by their characters alone. */
final class Words {
  private Words() {}

  /**
   * Returns the word that an offset is in or at an end of, with its '@'; empty if there is none.
   */
  static Span around(Source source, int offset) {
    String text = source.text();
    int start = checkPositionIndex(offset, text.length(), "the offset");
    int end = offset < text.length() && text.charAt(offset) == '@' ? offset + 1 : offset;
    while (start > 0 && isPart(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length() && isPart(text.charAt(end))) {
      end++;
    }
    return new Span(source, start > 0 && text.charAt(start - 1) == '@' ? start - 1 : start, end);
  }

  private static boolean isPart(char c) {
    return c == '_'
        || Character.isLetterOrDigit(c)
        || Character.getType(c) == Character.NON_SPACING_MARK
        || Character.getType(c) == Character.COMBINING_SPACING_MARK;
  }

  static boolean isNumber(Span word) {
    return word.end() > word.start() && Character.isDigit(word.text().charAt(0));
  }
}
