package org.cblang.internal.library.regex.syntax;

import java.util.HexFormat;
import org.cblang.internal.exception.CbRegexParseException;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;

/** A place in a pattern or a replacement, and the escapes that stand for one character. */
public final class PatternReader {
  public static final int END = -1;

  private static final int MAX_SHOWN = 200;
  private static final String ESCAPED_LETTERS = "abefnrtv";
  private static final String ESCAPED_CHARACTERS = "\007\b\033\f\n\r\t\013";

  final Budget budget;
  private final String text;
  private int position;

  public PatternReader(Budget budget, String text) {
    this.budget = budget;
    this.text = text;
  }

  public int position() {
    return position;
  }

  public void moveTo(int position) {
    this.position = position;
  }

  public int peek() {
    return peek(0);
  }

  int peek(int ahead) {
    return position + ahead < text.length() ? text.charAt(position + ahead) : END;
  }

  /** Takes a character that the caller has seen to be there. */
  public char next() {
    budget.step();
    return text.charAt(position++);
  }

  public boolean accept(char c) {
    boolean found = peek() == c;
    position += found ? 1 : 0;
    return found;
  }

  public boolean atDigit() {
    return peek() >= '0' && peek() <= '9';
  }

  public int number() {
    long value = 0;
    while (atDigit()) {
      value = 10 * value + next() - '0';
      if (value > Integer.MAX_VALUE) {
        throw mistake("A number is too large.");
      }
    }
    return (int) value;
  }

  /** Takes the word that is next, which may be empty. */
  public String word() {
    int start = position;
    while (peek() != END && CharSet.isWord((char) peek())) {
      next();
    }
    return Costs.made(budget, text.substring(start, position));
  }

  /** Takes what follows a backslash. If it is lenient, an unknown letter stands for itself. */
  public char escape(boolean lenient) {
    if (peek() == END) {
      throw mistake("It ends with a backslash.");
    }
    if (peek() >= '0' && peek() <= '7') {
      int value = 0;
      for (int digits = 0; digits < 3 && peek() >= '0' && peek() <= '7'; digits++) {
        value = 8 * value + next() - '0';
      }
      return (char) (value & 0xFF);
    }
    char c = next();
    if (c == 'x' || c == 'u') {
      return hexadecimal(c == 'x' ? 2 : 4);
    } else if (c == 'c') {
      return control();
    } else if (ESCAPED_LETTERS.indexOf(c) >= 0) {
      return ESCAPED_CHARACTERS.charAt(ESCAPED_LETTERS.indexOf(c));
    } else if (!lenient && CharSet.isWord(c)) {
      throw mistake("There is no escape \\" + c + ".");
    }
    return c;
  }

  private char hexadecimal(int digits) {
    int value = 0;
    for (int i = 0; i < digits; i++) {
      if (peek() == END || !HexFormat.isHexDigit(peek())) {
        throw mistake("An escape needs " + digits + " hexadecimal digits.");
      }
      value = 16 * value + HexFormat.fromHexDigit(next());
    }
    return (char) value;
  }

  private char control() {
    int c = peek() == END ? END : next();
    int code = (c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c) - '@';
    if (code < 0 || code >= ' ') {
      throw mistake("\\c needs a letter.");
    }
    return (char) code;
  }

  CbRegexParseException mistake(String reason) {
    String shown = text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) + "..." : text;
    Costs.text(budget, 2L * shown.length());
    return CbRegexParseException.of(shown, position, reason);
  }
}
