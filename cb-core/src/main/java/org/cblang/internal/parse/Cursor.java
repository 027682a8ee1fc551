package org.cblang.internal.parse;

import org.cblang.ast.Identifier;
import org.cblang.internal.problem.Problem;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A parser's position in the tokens, with its error reporting. A token is known by its index, and a
 * place gets at most one error.
 */
public final class Cursor {
  public final ParseContext context;
  private final Tokens tokens;
  private int index;
  private Token current;
  private int lastErrorIndex = -1;

  /** The closing braces that recovery has made up, less the opening ones. */
  private int bracesAssumed;

  public Cursor(ParseContext context, Tokens tokens) {
    this.context = context;
    this.tokens = tokens;
    this.current = tokens.kind(0);
  }

  public int index() {
    return index;
  }

  public Token peek() {
    return current;
  }

  public Token peek(int ahead) {
    return tokens.kind(index + ahead);
  }

  public Token kindAt(int token) {
    return tokens.kind(token);
  }

  public boolean at(Token kind) {
    return current == kind;
  }

  /** Tells whether the current token is a name or keyword with this text. */
  public boolean atWord(String word) {
    return atWord() && word.equals(tokens.value(index));
  }

  /** Tells whether the current token is a name or a keyword. */
  public boolean atWord() {
    return current != Token.LITERAL && tokens.value(index) instanceof String;
  }

  /** Tells whether the next token follows the current one with no space between. */
  public boolean touchesNext() {
    return current != Token.END && tokens.end(index) == tokens.start(index + 1);
  }

  public boolean atLineStart() {
    return index == 0
        || context.source.lineOf(tokens.end(index - 1))
            != context.source.lineOf(tokens.start(index));
  }

  /** Tells whether the source lacks a closing brace that has not been reported yet. */
  public boolean lacksClosingBrace() {
    return tokens.unclosedBraces() > bracesAssumed;
  }

  /** Tells whether the source has a closing brace too many that has not been reported yet. */
  public boolean hasSpareClosingBrace() {
    return tokens.unclosedBraces() < bracesAssumed;
  }

  public void advance() {
    if (current != Token.END) {
      current = tokens.kind(++index);
    }
  }

  public boolean accept(Token kind) {
    boolean found = current == kind;
    if (found) {
      advance();
    }
    return found;
  }

  /** Consumes the current token, and returns its span. */
  public Span take() {
    Span span = span();
    advance();
    return span;
  }

  /** Returns the current literal's value. */
  public @Nullable Object value() {
    return tokens.value(index);
  }

  /** Returns the text of the current name or keyword. */
  public String word() {
    return String.valueOf(tokens.value(index));
  }

  public Span span() {
    return spanOf(index);
  }

  public Span spanOf(int token) {
    return context.span(tokens.start(token), tokens.end(token));
  }

  /** Returns the span from a token to the last one consumed. */
  public Span spanFrom(int token) {
    int start = tokens.start(token);
    return context.span(start, index > token ? tokens.end(index - 1) : start);
  }

  /** Returns the empty span after the last token consumed, where something is missing. */
  public Span gap() {
    int end = index == 0 ? tokens.start(0) : tokens.end(index - 1);
    return context.span(end, end);
  }

  /** Checks a feature at the current token. It makes no span unless there is an error. */
  public void allowIf(Feature feature, String what) {
    if (!context.has(feature)) {
      context.allowIf(feature, span(), what);
    }
  }

  public void expect(Token kind) {
    if (!accept(kind)) {
      throw expected("'" + kind.text + "'");
    }
  }

  /** Expects a semicolon, and carries on without it where a statement plainly ends. */
  public void expectSemicolon() {
    if (accept(Token.SEMICOLON)) {
      return;
    }
    error(SyntaxProblem.MISSING, gap(), ";");
    if (at(Token.INVALID) || !(atLineStart() || at(Token.CLOSE_BRACE) || at(Token.END))) {
      throw new OutOfStep();
    }
  }

  /** Expects the brace that opens a body, and carries on without it if its partner is there. */
  public void expectOpeningBrace() {
    if (at(Token.OPEN_BRACE) || !hasSpareClosingBrace()) {
      expect(Token.OPEN_BRACE);
    } else {
      bracesAssumed--;
      error(SyntaxProblem.MISSING, gap(), "{");
    }
  }

  /** Reports and skips a closing brace that has no partner. */
  public void skipSpareBrace() {
    bracesAssumed--;
    error(SyntaxProblem.MISPLACED, span(), "'}'", "without a '{'");
    advance();
    silenceHere();
  }

  /** Expects the brace that ends a list, which a parser leaves only when the list is over. */
  public void expectClosingBrace() {
    if (!accept(Token.CLOSE_BRACE)) {
      bracesAssumed++;
      if (context.hasGarbledLines()) {
        silenceHere();
      }
      error(SyntaxProblem.MISSING, gap(), "}");
    }
  }

  public Identifier expectName() {
    if (at(Token.NAME)) {
      return takeName();
    }
    throw atWord() && !at(Token.STATIC_NAME) && !atLineStart()
        ? fail(SyntaxProblem.RESERVED_WORD, span(), word())
        : expected("a name");
  }

  public Identifier takeName() {
    String text = word();
    return new Identifier(take(), text);
  }

  /** Reports that something else should be here, and returns what to throw. */
  public OutOfStep expected(String what) {
    String found =
        switch (current) {
          case END -> "the end of the source";
          case INTERPOLATION_START -> "a string";
          case LITERAL -> value() instanceof String ? "a string" : span().text();
          default -> "'" + span().text() + "'";
        };
    return fail(SyntaxProblem.EXPECTED, span(), what, found);
  }

  /** Reports syntax that no dialect has, at the current token, and returns what to throw. */
  public OutOfStep omitted(String what) {
    return fail(SyntaxProblem.OMITTED, span(), context.language.name(), what);
  }

  public OutOfStep fail(Problem problem, Span span, Object... arguments) {
    error(problem, span, arguments);
    return new OutOfStep();
  }

  /** Reports an error, unless one has been reported at this token already. */
  public void error(Problem problem, Span span, Object... arguments) {
    if (index > lastErrorIndex && current != Token.INVALID) {
      context.report(problem, span, arguments);
    }
    silenceHere();
  }

  /** Counts the current token as reported. */
  void silenceHere() {
    lastErrorIndex = index;
  }
}
