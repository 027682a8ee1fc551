package org.cblang.internal.parse.cflat;

import org.cblang.internal.parse.Characters;
import org.cblang.internal.parse.Lexer;
import org.cblang.internal.parse.ParseContext;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.Vocabulary;
import org.cblang.internal.problem.SyntaxProblem;

/** The lexer of C Flat. */
final class CFlatLexer extends Lexer {
  private static final Vocabulary VOCABULARY =
      new Vocabulary(
              "int string bool void if elif else while for set return print input"
                  + " ( ) { } , ; = + - * / == != < <= > >=")
          .with(Token.TRUE, "True")
          .with(Token.FALSE, "False")
          .with(Token.AND, "and")
          .with(Token.OR, "or")
          .with(Token.NOT, "not");

  CFlatLexer(ParseContext context) {
    super(context, VOCABULARY);
  }

  @Override
  protected SyntaxProblem inOwnWords(SyntaxProblem problem) {
    return switch (problem) {
      case STRAY_CHARACTER, TYPOGRAPHIC_CHARACTER -> SyntaxProblem.TOKEN_NOT_RECOGNIZED;
      case UNCLOSED_COMMENT -> SyntaxProblem.COMMENT_NOT_CLOSED;
      default -> problem;
    };
  }

  @Override
  protected void scanToken(char first) {
    if (isInRun(first)) {
      run();
    } else if (first == '"') {
      string();
    } else {
      scanSymbol();
    }
  }

  /** number = digit {digit}; name = letter {letter | digit} */
  private void run() {
    int start = in.offset;
    boolean isNumber = true;
    boolean isName = Characters.isLetter(in.peek());
    for (; isInRun(in.peek()); in.offset++) {
      char c = in.peek();
      isNumber &= Characters.isDigit(c);
      isName &= Characters.isDigit(c) || Characters.isLetter(c);
    }
    if (isNumber) {
      in.emitDecimalInt(start);
    } else if (isName) {
      emitWord(start);
    } else {
      in.reject(start, SyntaxProblem.IDENTIFIER_NOT_ACCEPTED);
    }
  }

  private static boolean isInRun(char c) {
    return Characters.isWordPart(c) || c == '$' || (c > 0x7F && Character.isLetter(c));
  }

  /** string = '"' {character | "\" character} '"', in which the backslash stays */
  private void string() {
    int start = in.offset++;
    while (!in.atLineEnd() && in.peek() != '"') {
      if (in.takeLiteralCharacter() == '\\' && !in.atLineEnd()) {
        in.takeLiteralCharacter();
      }
    }
    String value = in.textFrom(start + 1);
    if (in.accept('"')) {
      in.emit(Token.LITERAL, start, value);
    } else {
      in.reject(start, SyntaxProblem.STRING_NOT_CLOSED);
    }
  }
}
