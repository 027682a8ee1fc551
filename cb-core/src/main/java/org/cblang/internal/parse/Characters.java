package org.cblang.internal.parse;

import org.cblang.internal.problem.Problem;
import org.cblang.internal.problem.SourceProblem;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** A position in a source's text, and the tokens found before it. */
public final class Characters {
  public final ParseContext context;
  public final String text;
  public final Tokens tokens;
  public int offset;

  /** The text again: an array is read faster than a string. */
  final char[] chars;

  private boolean undecodableReported;

  Characters(ParseContext context) {
    this.context = context;
    this.text = context.source.text();
    this.chars = text.toCharArray();
    this.tokens = new Tokens(context);
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  public static boolean isWordPart(char c) {
    return isLetter(c) || isDigit(c) || c == '_';
  }

  /** Returns the value of an ASCII hexadecimal digit, or -1. */
  public static int hexValue(char c) {
    return c <= 'f' ? Character.digit(c, 16) : -1;
  }

  static boolean matches(char[] text, int offset, String expected) {
    int length = expected.length();
    if (length > text.length - offset) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      if (text[offset + i] != expected.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the current character, or NUL at the end. */
  public char peek() {
    return peek(0);
  }

  public char peek(int ahead) {
    return offset + ahead < chars.length ? chars[offset + ahead] : '\0';
  }

  public boolean atEnd() {
    return offset >= chars.length;
  }

  public boolean atLineEnd() {
    return atEnd() || peek() == '\n' || peek() == '\r';
  }

  public boolean accept(char expected) {
    boolean found = peek() == expected;
    if (found) {
      offset++;
    }
    return found;
  }

  /** Skips plain white space, and tells whether anything follows it. */
  public boolean skipWhiteSpace() {
    for (int at = offset; at < chars.length; at++) {
      char c = chars[at];
      if (c != ' ' && (c < '\t' || c > '\r')) {
        offset = at;
        return true;
      }
    }
    offset = chars.length;
    return false;
  }

  public void skipDigits() {
    while (isDigit(peek())) {
      offset++;
    }
  }

  /** Skips a real's exponent, and tells whether there was one. */
  public boolean skipExponent() {
    int digitsAt = peek(1) == '+' || peek(1) == '-' ? 2 : 1;
    if ((peek() != 'e' && peek() != 'E') || !isDigit(peek(digitsAt))) {
      return false;
    }
    offset += digitsAt;
    skipDigits();
    return true;
  }

  public void skipWord() {
    int end = offset;
    while (end < chars.length && isWordPart(chars[end])) {
      end++;
    }
    offset = end;
  }

  public void skipLine() {
    while (!atLineEnd()) {
      offset++;
    }
  }

  /** Consumes a character of a literal, which must be one that the file's encoding could give. */
  public char takeLiteralCharacter() {
    char c = chars[offset];
    if (c == '\uFFFD') {
      reportIfUndecodable();
    }
    offset++;
    return c;
  }

  /** Tells whether the current character stands for undecodable bytes. One report is enough. */
  public boolean reportIfUndecodable() {
    boolean undecodable = context.source.isUndecodable(offset);
    if (undecodable && !undecodableReported) {
      undecodableReported = true;
      context.report(SourceProblem.UNDECODABLE, context.span(offset, offset + 1));
    }
    return undecodable;
  }

  public String textFrom(int start) {
    return text.substring(start, offset);
  }

  public Span spanFrom(int start) {
    return context.span(start, offset);
  }

  public void emit(Token kind, int start, @Nullable Object value) {
    tokens.add(kind, start, offset, value);
  }

  /** Reports the text from {@code start}, and makes it an invalid token. */
  public void reject(int start, Problem problem, Object... arguments) {
    context.report(problem, spanFrom(start), arguments);
    emit(Token.INVALID, start, null);
  }

  /** Emits the int whose digits run from {@code start} to here. */
  public void emitDecimalInt(int start) {
    long value = 0;
    for (int at = start; at < offset && value <= 1L << 31; at++) {
      value = value * 10 + (chars[at] - '0');
    }
    emitInt(start, value);
  }

  /** Emits an int, given its unsigned magnitude. */
  public void emitInt(int start, long magnitude) {
    if (magnitude < 0 || magnitude > 1L << 31) {
      reject(start, SyntaxProblem.NUMBER_TOO_LARGE, "an int");
    } else {
      emit(magnitude == 1L << 31 ? Token.LEAST_MAGNITUDE : Token.LITERAL, start, (int) magnitude);
    }
  }
}
