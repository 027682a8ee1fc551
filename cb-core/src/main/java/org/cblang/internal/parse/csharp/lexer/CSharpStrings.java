package org.cblang.internal.parse.csharp.lexer;

import org.cblang.internal.parse.Characters;
import org.cblang.internal.parse.LookAlike;
import org.cblang.internal.parse.ParseContext;
import org.cblang.internal.parse.Token;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;
import org.jspecify.annotations.Nullable;

/**
 * Scans the string and char literals of the C# family.
 *
 * <p>An interpolated string becomes a run of tokens: its start, its pieces of text, the ordinary
 * tokens of each hole between a hole's start and end, and its end. The open holes are a linked
 * stack, so nesting them takes no recursion.
 */
final class CSharpStrings {
  private static final String ESCAPES = "rnt\"'\\0abfv";
  private static final String ESCAPED = "\r\n\t\"'\\\0\007\b\f\013";

  /** How many of the escapes every dialect has. */
  private static final int BASIC_ESCAPES = 6;

  /** An interpolated string whose hole is being scanned. */
  private static final class Hole {
    final @Nullable Hole outer;
    final int stringStart;
    final boolean verbatim;
    final int line;
    int brackets;
    @Nullable RawString raw;

    Hole(@Nullable Hole outer, int stringStart, boolean verbatim, int line) {
      this.outer = outer;
      this.stringStart = stringStart;
      this.verbatim = verbatim;
      this.line = line;
    }
  }

  private final Characters in;
  private final ParseContext context;
  private final StringBuilder value = new StringBuilder();
  private final boolean generalText;
  private @Nullable Hole hole;
  private boolean nonAsciiReported;

  CSharpStrings(Characters in) {
    this.in = in;
    this.context = in.context;
    this.generalText = context.has(Feature.GENERAL_TEXT);
  }

  boolean atString(char first) {
    return first == '"'
        || ((first == '@' || first == '$') && in.peek(1) == '"')
        || (first == '$' && in.peek(1) == '@' && in.peek(2) == '"')
        || (generalText && first == '@' && in.peek(1) == '$' && in.peek(2) == '"')
        || (generalText && first == '$' && in.peek(1) == '$');
  }

  /** string = raw | ["$"] ["@"] '"' {character | hole} '"', with the two marks in either order */
  void scanString() {
    int start = in.offset;
    if (generalText
        && (in.text.startsWith("$$", start)
            || in.text.startsWith("\"\"\"", in.peek() == '$' ? start + 1 : start))) {
      rawText(new RawString(in));
      return;
    }
    boolean interpolated = in.accept('$');
    boolean verbatim = in.accept('@');
    interpolated |= in.accept('$');
    in.offset++;
    if (interpolated) {
      context.allowIf(
          Feature.INTERPOLATED_STRINGS, in.spanFrom(start), "interpolated strings; use '+'");
      in.emit(Token.INTERPOLATION_START, start, null);
      interpolatedText(start, verbatim);
      return;
    }
    if (verbatim) {
      context.allowIf(Feature.VERBATIM_STRINGS, in.spanFrom(start), "verbatim strings");
    }
    readText('"', verbatim, false);
    if (in.accept('"')) {
      emitString(start);
    } else {
      unclosed(start, "string");
    }
  }

  private void emitString(int start) {
    if (!RawString.rejectUtf8(in, start)) {
      in.emit(Token.LITERAL, start, value.toString());
    }
  }

  private void rawText(RawString string) {
    if (string.scanToHole()) {
      hole = new Hole(hole, string.start, true, 0);
      hole.raw = string;
    }
  }

  /** char = "'" character "'" */
  void scanChar() {
    int start = in.offset++;
    readText('\'', false, false);
    if (!in.accept('\'')) {
      unclosed(start, "char literal");
    } else if (value.length() == 1) {
      in.emit(Token.LITERAL, start, value.charAt(0));
    } else if (context.isModern) {
      ForeignCharacters.singleQuoted(in, start);
    } else {
      in.reject(start, SyntaxProblem.BAD_CHAR_LITERAL);
    }
  }

  /** Inside a hole, follows its brackets. Returns true if it has consumed the hole's end. */
  boolean scanHoleBoundary(char c) {
    Hole open = hole;
    if (open == null) {
      return false;
    }
    if (isAbandoned(open)) {
      hole = null;
      context.reportUnclosed(context.span(open.stringStart, open.stringStart + 2), null, "string");
      in.emit(Token.INVALID, in.offset, null);
      return false;
    }
    if (open.brackets == 0 && (c == '}' || c == ':')) {
      closeHole(open);
      return true;
    }
    if (c == '(' || c == '[' || c == '{') {
      open.brackets++;
    } else if ((c == ')' || c == ']' || c == '}') && open.brackets > 0) {
      open.brackets--;
    }
    return false;
  }

  /** Where a hole may span lines, only the end of a statement shows that its brace is missing. */
  private boolean isAbandoned(Hole open) {
    return !open.verbatim
        && context.source.lineOf(in.offset) != open.line
        && (!generalText
            || (open.brackets == 0 && in.tokens.kind(in.tokens.count() - 1) == Token.SEMICOLON));
  }

  /** format = ":" {character}, up to the end of the hole */
  private void format(Hole open) {
    int start = in.offset++;
    value.setLength(0);
    while (!in.atLineEnd() && in.peek() != '}') {
      if (in.peek() == '"' && open.raw == null && !(open.verbatim && in.peek(1) == '"')) {
        break;
      } else if (in.peek() == '\\' && !open.verbatim) {
        escape();
      } else {
        in.offset += in.peek() == '"' && open.raw == null ? 1 : 0;
        value.append(in.takeLiteralCharacter());
      }
    }
    if (in.peek() != '}') {
      context.reportGarbled(
          SyntaxProblem.MISSING,
          in.spanFrom(start),
          "in a hole, ':' starts the format; a conditional needs parentheses, as in '{(a ? b : c)}'",
          "}");
      in.emit(Token.INVALID, start, null);
    } else if (value.length() == 0 || Character.isWhitespace(value.charAt(value.length() - 1))) {
      in.reject(
          start, SyntaxProblem.MISPLACED, "a format that is empty or ends in a space", "in a hole");
    } else {
      in.emit(Token.FORMAT, start, value.toString());
    }
  }

  private void closeHole(Hole open) {
    if (in.peek() == ':' && generalText) {
      format(open);
    }
    if (open.raw != null) {
      hole = open.outer;
      open.raw.closeHole();
      rawText(open.raw);
      return;
    }
    int start = in.offset;
    if (in.peek() == ':') {
      while (!in.atLineEnd() && in.peek() != '}' && in.peek() != '"') {
        in.offset++;
      }
      in.reject(
          start,
          SyntaxProblem.OMITTED,
          context.language.name(),
          "format specifiers; a '?:' in a hole needs parentheses");
      start = in.offset;
    }
    in.accept('}');
    in.emit(Token.HOLE_END, start, null);
    hole = open.outer;
    interpolatedText(open.stringStart, open.verbatim);
  }

  private void interpolatedText(int stringStart, boolean verbatim) {
    int start = in.offset;
    readText('"', verbatim, true);
    if (value.length() > 0) {
      in.emit(Token.LITERAL, start, value.toString());
    }
    int end = in.offset;
    if (in.accept('{')) {
      in.emit(Token.HOLE_START, end, null);
      hole = new Hole(hole, stringStart, verbatim, context.source.lineOf(end));
    } else if (in.accept('"')) {
      in.emit(Token.INTERPOLATION_END, end, null);
    } else {
      context.reportUnclosed(in.spanFrom(stringStart), null, "string");
      in.emit(Token.INVALID, end, null);
    }
  }

  /** Reads into {@link #value} up to the closing quote, a hole, or where the literal must end. */
  private void readText(char quote, boolean verbatim, boolean interpolated) {
    value.setLength(0);
    nonAsciiReported = verbatim;
    while (verbatim ? !in.atEnd() : !in.atLineEnd()) {
      char c = in.peek();
      boolean isBrace = interpolated && (c == '{' || c == '}');
      if ((isBrace || (verbatim && c == quote)) && in.peek(1) == c) {
        value.append(c);
        in.offset += 2;
      } else if (c == quote || (isBrace && c == '{')) {
        return;
      } else if (isBrace) {
        in.offset++;
        context.report(SyntaxProblem.LONE_BRACE, in.spanFrom(in.offset - 1));
      } else if (c == '\\' && !verbatim) {
        escape();
      } else {
        plainCharacter(c);
      }
    }
  }

  private void plainCharacter(char c) {
    if ((c < ' ' || c > '~') && !nonAsciiReported && !in.reportIfUndecodable()) {
      nonAsciiReported = true;
      LookAlike lookAlike = context.has(Feature.FULL_TEXT_LITERALS) ? null : LookAlike.of(c);
      String such = lookAlike == null ? "" : ", such as this typographic " + lookAlike.description;
      context.allowIf(
          Feature.FULL_TEXT_LITERALS,
          context.span(in.offset, in.offset + 1),
          "characters beyond printable ASCII in literals" + such);
    }
    value.append(in.takeLiteralCharacter());
  }

  private void escape() {
    int start = in.offset++;
    if (in.atLineEnd()) {
      return;
    }
    char letter = in.takeLiteralCharacter();
    int simple = ESCAPES.indexOf(letter);
    int character =
        simple >= 0
            ? ESCAPED.charAt(simple)
            : switch (letter) {
              case 'x' -> hexadecimal(1, 4);
              case 'u' -> hexadecimal(4, 4);
              case 'U' -> hexadecimal(8, 8);
              default -> -1;
            };
    if (!Character.isValidCodePoint(character)) {
      if (context.isModern) {
        // A pattern or a path has many of them.
        context.reportGarbled(
            SyntaxProblem.BAD_ESCAPE,
            in.spanFrom(start),
            "double each backslash, or put '@' before the string",
            in.textFrom(start));
      } else {
        context.report(SyntaxProblem.BAD_ESCAPE, in.spanFrom(start), in.textFrom(start));
      }
      value.append(letter);
      return;
    }
    if (simple < 0 || simple >= BASIC_ESCAPES) {
      context.allowIf(Feature.FULL_TEXT_LITERALS, in.spanFrom(start), "'\\" + letter + "' escape");
    }
    value.appendCodePoint(character);
  }

  /** Reads the digits of an escape, and returns their value or a negative number. */
  private int hexadecimal(int fewest, int most) {
    int result = 0;
    int digits = 0;
    for (; digits < most && Characters.hexValue(in.peek()) >= 0; digits++, in.offset++) {
      result = result << 4 | Characters.hexValue(in.peek());
    }
    return digits < fewest ? -1 : result;
  }

  private void unclosed(int start, String what) {
    String hint = null;
    for (int at = start + 1; at < in.offset && hint == null; at++) {
      LookAlike lookAlike = LookAlike.of(in.text.charAt(at));
      if (lookAlike != null && lookAlike.plain.charAt(0) == in.text.charAt(start)) {
        hint = "a typographic quote does not close it; type a plain " + lookAlike.plain;
      }
    }
    // Inside a hole, the likely fault is a missing brace: this quote was meant to close the string.
    hint = hole == null ? hint : "a hole of the interpolated string lacks its '}'";
    hole = null;
    context.reportUnclosed(in.spanFrom(start), hint, what);
    in.emit(Token.INVALID, start, null);
  }
}
