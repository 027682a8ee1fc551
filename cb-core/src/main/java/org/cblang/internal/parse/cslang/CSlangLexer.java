package org.cblang.internal.parse.cslang;

import org.cblang.internal.parse.Characters;
import org.cblang.internal.parse.Lexer;
import org.cblang.internal.parse.ParseContext;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.Vocabulary;
import org.cblang.internal.problem.SyntaxProblem;

/** The lexer of CSlang. */
final class CSlangLexer extends Lexer {
  private static final Vocabulary VOCABULARY =
      new Vocabulary(
              "break continue if else for true false int float bool string return null class"
                  + " constructor var new void const func"
                  + " ( ) [ ] { } . , ; : <- + - * / \\ % ^ ! && || == != < <= > >= = :=")
          .with(Token.THIS, "self");

  private static final String ESCAPES = "bfrnt\"\\";
  private static final String ESCAPED = "\b\f\r\n\t\"\\";

  CSlangLexer(ParseContext context) {
    super(context, VOCABULARY);
  }

  @Override
  protected void scanToken(char first) {
    int start = in.offset;
    if (Characters.isDigit(first)) {
      number();
    } else if (Characters.isWordPart(first)) {
      in.skipWord();
      emitWord(start);
    } else if (first == '@' && Characters.isWordPart(in.peek(1))) {
      in.offset++;
      in.skipWord();
      in.emit(Token.STATIC_NAME, start, in.textFrom(start));
    } else if (first == '"') {
      string();
    } else if (!in.accept('\b')) { // A backspace is white space here.
      scanSymbol();
    }
  }

  /** number = digits ["." [digits]] [exponent] */
  private void number() {
    int start = in.offset;
    in.skipDigits();
    boolean fraction = in.accept('.');
    in.skipDigits();
    boolean exponent = in.skipExponent();
    if (Characters.isWordPart(in.peek())) {
      in.skipWord();
      in.reject(start, SyntaxProblem.BAD_NUMBER, in.textFrom(start));
    } else if (fraction || exponent) {
      in.emit(Token.LITERAL, start, Float.parseFloat(in.textFrom(start)));
    } else {
      in.emitDecimalInt(start);
    }
  }

  /** string = '"' {character | escape} '"' */
  private void string() {
    int start = in.offset++;
    StringBuilder value = new StringBuilder();
    while (!in.atLineEnd() && in.peek() != '"') {
      char c = in.takeLiteralCharacter();
      value.append(c == '\\' && !in.atLineEnd() ? escape() : c);
    }
    if (in.accept('"')) {
      in.emit(Token.LITERAL, start, value.toString());
    } else {
      context.reportUnclosed(in.spanFrom(start), null, "string");
      in.emit(Token.INVALID, start, null);
    }
  }

  private char escape() {
    int backslash = in.offset - 1;
    char letter = in.takeLiteralCharacter();
    int known = ESCAPES.indexOf(letter);
    if (known < 0) {
      context.report(SyntaxProblem.BAD_ESCAPE, in.spanFrom(backslash), in.textFrom(backslash));
      return letter;
    }
    return ESCAPED.charAt(known);
  }
}
