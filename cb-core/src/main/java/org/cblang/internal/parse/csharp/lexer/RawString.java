package org.cblang.internal.parse.csharp.lexer;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.parse.AbandonedSource;
import org.cblang.internal.parse.Characters;
import org.cblang.internal.parse.Token;
import org.cblang.internal.problem.SyntaxProblem;

/**
 * Scans one raw string, interpolated or not, to the same tokens as any other string. The last line
 * says how much indentation to drop, so the pieces of text get their values at the end.
 */
final class RawString {
  /** Text between two holes, and the token that stands for it. */
  private record Piece(int token, int start, int end) {}

  private static final int FEWEST_QUOTES = 3;

  final int start;
  private final Characters in;
  private final int dollars;
  private final int quotes;
  private final boolean multiline;
  private final List<Piece> pieces = new ArrayList<>();
  private boolean faulty;

  /** Reads the opening of the string. */
  RawString(Characters in) {
    this.in = in;
    start = in.offset;
    dollars = runOf('$');
    in.offset += dollars;
    quotes = runOf('"');
    in.offset += quotes;
    if (dollars > 0) {
      in.emit(Token.INTERPOLATION_START, start, null);
    }
    int opened = in.offset;
    while (isSpace(in.peek())) {
      in.offset++;
    }
    multiline = in.atLineEnd();
    if (multiline) {
      in.accept('\r');
      in.accept('\n');
    } else {
      in.offset = opened;
    }
  }

  /** Refuses the suffix {@code u8} after a string, and tells whether it is there. */
  static boolean rejectUtf8(Characters in, int start) {
    boolean found =
        (in.peek() == 'u' || in.peek() == 'U') && in.peek(1) == '8' && in.context.isModern;
    if (found) {
      in.offset += 2;
      in.reject(
          start,
          SyntaxProblem.OMITTED,
          in.context.language.name(),
          "UTF-8 literals ('u8'); use Encoding.UTF8.GetBytes");
    }
    return found;
  }

  /** Scans text, and returns true at the start of a hole, or false once the string is over. */
  boolean scanToHole() {
    if (quotes < FEWEST_QUOTES) {
      in.context.reportGarbled(
          SyntaxProblem.MISPLACED,
          in.spanFrom(start),
          null,
          "more than one '$'",
          "except before three quotes");
      in.skipLine();
      in.emit(Token.INVALID, start, null);
      return false;
    }
    int from = in.offset;
    while (multiline ? !in.atEnd() : !in.atLineEnd()) {
      char c = in.peek();
      int run = c == '"' || (dollars > 0 && (c == '{' || c == '}')) ? runOf(c) : 0;
      if (run == 0) {
        in.takeLiteralCharacter();
      } else if (run < (c == '"' ? quotes : dollars)) {
        in.offset += run;
      } else if (c == '"') {
        close(from, run);
        return false;
      } else {
        if (c == '}' || run >= 2 * dollars) {
          fault(in.offset, in.offset + run, "so many braces need more '$' before the string");
        }
        in.offset += run;
        if (c == '{') {
          addPiece(from, in.offset - dollars);
          in.emit(Token.HOLE_START, in.offset - dollars, null);
          return true;
        }
      }
    }
    in.context.reportUnclosed(in.context.span(start, start + dollars + quotes), null, "raw string");
    if (multiline) {
      throw new AbandonedSource();
    }
    in.emit(Token.INVALID, from, null);
    return false;
  }

  void closeHole() {
    int from = in.offset;
    int braces = Math.min(runOf('}'), dollars);
    in.offset += braces;
    if (braces < dollars) {
      fault(from, in.offset, "a hole closes with as many braces as it opens with");
    }
    in.emit(Token.HOLE_END, from, null);
  }

  private void close(int from, int run) {
    int closing = in.offset;
    in.offset += run;
    if (run > quotes) {
      fault(closing, in.offset, "so many quotes need still more around the string");
    }
    int end = closing;
    String indentation = "";
    if (multiline) {
      int line = closing;
      while (isSpace(in.text.charAt(line - 1))) {
        line--;
      }
      if (line > from && isLineBreak(in.text.charAt(line - 1))) {
        indentation = in.text.substring(line, closing);
        end = Math.max(from, line - (in.text.startsWith("\r\n", line - 2) ? 2 : 1));
      } else {
        fault(closing, in.offset, "the closing quotes need a line of their own, below the text");
      }
    }
    if (dollars == 0) {
      String value = unindented(from, end, indentation, true);
      if (!rejectUtf8(in, start)) {
        in.emit(Token.LITERAL, start, value);
      }
      return;
    }
    addPiece(from, end);
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      in.tokens.setValue(
          piece.token(), unindented(piece.start(), piece.end(), indentation, i == 0));
    }
    in.emit(Token.INTERPOLATION_END, closing, null);
  }

  private void addPiece(int from, int end) {
    pieces.add(new Piece(in.tokens.count(), from, end));
    in.tokens.add(Token.LITERAL, from, end, "");
  }

  private String unindented(int from, int end, String indentation, boolean startsLine) {
    StringBuilder value = new StringBuilder();
    int at = startsLine ? skipIndentation(from, indentation) : from;
    while (at < end) {
      char c = in.text.charAt(at++);
      value.append(c);
      if (isLineBreak(c)) {
        at = skipIndentation(at, indentation);
      }
    }
    return value.toString();
  }

  /** A blank line may stop short of the indentation. */
  private int skipIndentation(int line, String indentation) {
    int at = line;
    while (at - line < indentation.length()
        && in.text.charAt(at) == indentation.charAt(at - line)) {
      at++;
    }
    if (at - line < indentation.length() && !isLineBreak(in.text.charAt(at))) {
      fault(
          line, at, "each line must start with the white space that is before the closing quotes");
    }
    return at;
  }

  private int runOf(char c) {
    int length = 0;
    while (in.peek(length) == c) {
      length++;
    }
    return length;
  }

  private void fault(int from, int end, String what) {
    if (!faulty) {
      in.context.report(SyntaxProblem.BAD_RAW_STRING, in.context.span(from, end), what);
    }
    faulty = true;
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t';
  }

  private static boolean isLineBreak(char c) {
    return c == '\n' || c == '\r';
  }
}
