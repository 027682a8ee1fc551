package org.cblang.internal.parse.csharp.lexer;

import java.util.List;
import org.cblang.internal.parse.Characters;
import org.cblang.internal.parse.Token;
import org.cblang.internal.problem.SyntaxProblem;

/** Names the characters that mean something in other languages or in print, and nothing in C#. */
final class ForeignCharacters {
  /** Greater or equal, less or equal, not equal, times, division, middle dot, and an arrow. */
  private static final String SIGNS = "\u2265\u2264\u2260\u00D7\u00F7\u00B7\u2192";

  private static final List<Token> MEANT =
      List.of(
          Token.GREATER_OR_EQUAL,
          Token.LESS_OR_EQUAL,
          Token.NOT_EQUAL,
          Token.STAR,
          Token.SLASH,
          Token.STAR,
          Token.ARROW);

  /** How far the full-width forms of East Asian keyboards lie from ASCII. */
  private static final int FULL_WIDTH_OFFSET = 0xFEE0;

  private ForeignCharacters() {}

  /** Reports and consumes the character here, if it is one of them. */
  static boolean scan(Characters in) {
    int start = in.offset;
    char c = in.peek();
    Token meant =
        SIGNS.indexOf(c) >= 0
            ? MEANT.get(SIGNS.indexOf(c))
            : c > FULL_WIDTH_OFFSET + ' ' && c <= FULL_WIDTH_OFFSET + '~'
                ? Keywords.VOCABULARY.symbolAt(new char[] {(char) (c - FULL_WIDTH_OFFSET)}, 0)
                : null;
    if (meant != null) {
      in.offset++;
      report(in, start, "'" + c + "' is a typographic sign", "write '" + meant.text + "'");
      in.emit(meant, start, null);
    } else if (in.text.startsWith("```", start)) {
      in.skipLine();
      if (in.text.indexOf("```") == start) {
        report(in, start, "this is Markdown's fence around code", "remove the lines with ```");
      }
    } else if (c == '`') {
      int closing = in.text.indexOf('`', start + 1);
      in.offset = closing < 0 ? start + 1 : closing + 1;
      report(
          in,
          start,
          "text goes in double quotes",
          "write \"text\", or $\"text {value}\" to put values in it");
      in.emit(Token.INVALID, start, null);
    } else if (Character.getType(c) == Character.CURRENCY_SYMBOL) {
      in.offset++;
      report(
          in,
          start,
          Characters.isLetter(in.peek())
              ? "a name has no '" + c + "'"
              : "a number has no currency sign",
          "leave '" + c + "' out");
    } else {
      return false;
    }
    return true;
  }

  /** Reports text in single quotes. Its line may have more, which are the same mistake. */
  static void singleQuoted(Characters in, int start) {
    String text = in.text.substring(start + 1, in.offset - 1);
    boolean isPlain = text.length() <= 40 && text.indexOf('"') < 0;
    in.context.reportGarbled(
        SyntaxProblem.BAD_CHAR_LITERAL,
        in.spanFrom(start),
        "text goes in double quotes" + (isPlain ? ": \"" + text + "\"" : ""));
    in.emit(Token.INVALID, start, null);
  }

  private static void report(Characters in, int start, String cause, String remedy) {
    in.context.reportGarbled(SyntaxProblem.FOREIGN_SYNTAX, in.spanFrom(start), null, cause, remedy);
  }
}
