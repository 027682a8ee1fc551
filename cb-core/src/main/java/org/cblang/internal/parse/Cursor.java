package org.cblang.internal.parse;

import org.cblang.ast.Identifier;
import org.cblang.diagnostic.Fix;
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

  /** The token before which a half-typed expression stops. */
  private int cutIndex = -1;

  /** Whether the parser has carried on after an error in the current statement. */
  private boolean hushed;

  private int statementStart;
  private @Nullable Adviser adviser;

  /** The closing braces that recovery has made up, less the opening ones. */
  private int bracesAssumed;

  public Cursor(ParseContext context, Tokens tokens) {
    this.context = context;
    this.tokens = tokens;
    this.current = tokens.kind(0);
  }

  public boolean has(Feature feature) {
    return context.has(feature);
  }

  public int tokenCount() {
    return tokens.count();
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

  /** Returns a token's kind for a search that may pass it many times, and so is charged. */
  public Token search(int token) {
    return tokens.search(token);
  }

  public boolean at(Token kind) {
    return current == kind;
  }

  /** Tells whether the current token is a name or keyword with this text. */
  public boolean atWord(String word) {
    return word.equals(wordAt(index));
  }

  /** Tells whether the current token is a name or a keyword. */
  public boolean atWord() {
    return wordAt(index) != null;
  }

  /** Returns the text of a name or keyword, and null for any other token. */
  public @Nullable String wordAt(int token) {
    Token kind = tokens.kind(token);
    return kind != Token.END
            && kind != Token.LITERAL
            && kind != Token.FORMAT
            && tokens.value(token) instanceof String word
        ? word
        : null;
  }

  /** Tells whether a token is a contextual keyword: a name with this text, and with no '@'. */
  public boolean isContextual(int token, String keyword) {
    return tokens.kind(token) == Token.NAME
        && tokens.end(token) - tokens.start(token) == keyword.length()
        && keyword.equals(tokens.value(token));
  }

  public boolean atContextual(String keyword) {
    return isContextual(index, keyword);
  }

  public boolean acceptContextual(String keyword) {
    boolean found = atContextual(keyword);
    if (found) {
      advance();
    }
    return found;
  }

  /** Tells whether the next token follows the current one with no space between. */
  public boolean touchesNext() {
    return touchesNext(index);
  }

  public boolean touchesNext(int token) {
    return tokens.kind(token) != Token.END && tokens.end(token) == tokens.start(token + 1);
  }

  public boolean atLineStart() {
    return startsLine(index);
  }

  public boolean startsLine(int token) {
    return token == 0
        || context.source.lineOf(tokens.end(token - 1))
            != context.source.lineOf(tokens.start(token));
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
      tokens.chargeAt(index);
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

  public @Nullable Object valueAt(int token) {
    return tokens.kind(token) == Token.END ? null : tokens.value(token);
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

  /** Gives up the construct at the current token unless the dialect has the feature. */
  public void require(Feature feature, String what) {
    if (!context.has(feature)) {
      throw omitted(what, feature);
    }
  }

  /**
   * Notes, after an error, that the author may have stopped typing here. What is open is then
   * closed without a word, so that an editor still gets a tree.
   */
  public void cutShort() {
    cutIndex = index;
  }

  public boolean isCutShort() {
    return cutIndex == index;
  }

  /** Starts a statement or declaration, which must be whole again. */
  public void resume() {
    cutIndex = -1;
    hushed = false;
    statementStart = index;
  }

  public void consult(Adviser adviser) {
    this.adviser = context.keepsBrokenTrees ? null : adviser;
  }

  /** Keeps quiet for the rest of a statement whose error the parser carries on after. */
  public void hush() {
    hushed = true;
  }

  public void expect(Token kind) {
    if (!accept(kind) && !isCutShort()) {
      throw expected("'" + kind.text + "'");
    }
  }

  /** Expects a semicolon, and carries on without it where a statement plainly ends. */
  public void expectSemicolon() {
    if (accept(Token.SEMICOLON) || isCutShort()) {
      return;
    }
    boolean ends = !at(Token.INVALID) && (atLineStart() || at(Token.CLOSE_BRACE) || at(Token.END));
    errorWithFix(SyntaxProblem.MISSING, gap(), null, ends ? Fix.replace(gap(), ";") : null, ";");
    if (!ends) {
      throw new OutOfStep();
    }
  }

  /** Expects the brace that opens a body, and carries on without it if its partner is there. */
  public void expectOpeningBrace() {
    resume();
    if (at(Token.OPEN_BRACE) || !hasSpareClosingBrace()) {
      expect(Token.OPEN_BRACE);
    } else {
      bracesAssumed--;
      error(SyntaxProblem.MISSING, gap(), "{");
    }
  }

  /** Reports and skips a closing brace that has no partner. */
  public void skipSpareBrace() {
    resume();
    bracesAssumed--;
    error(SyntaxProblem.MISPLACED, span(), "'}'", "without a '{'");
    advance();
    silenceHere();
  }

  /** Expects the brace that ends a list, which a parser leaves only when the list is over. */
  public void expectClosingBrace() {
    resume();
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
    throw missingName();
  }

  /** Reports that a name should be here, and returns what to throw. */
  OutOfStep missingName() {
    return atWord() && !at(Token.STATIC_NAME) && !atLineStart()
        ? fail(SyntaxProblem.RESERVED_WORD, span(), word())
        : expected("a name");
  }

  public Identifier takeName() {
    String text = word();
    return new Identifier(take(), text);
  }

  /** Reports that something else should be here, and returns what to throw. */
  public OutOfStep expected(String what) {
    return expected(what, null);
  }

  public OutOfStep expected(String what, @Nullable String hint) {
    String found =
        switch (current) {
          case END -> "the end of the source";
          case INTERPOLATION_START -> "a string";
          case LITERAL -> value() instanceof String ? "a string" : span().text();
          default -> "'" + span().text() + "'";
        };
    errorWithHint(SyntaxProblem.EXPECTED, span(), hint, what, found);
    return new OutOfStep();
  }

  /** Reports syntax that no dialect has, at the current token, and returns what to throw. */
  public OutOfStep omitted(String what) {
    return omitted(what, null);
  }

  /** The same for syntax that a feature would allow. */
  public OutOfStep omitted(String what, @Nullable Feature feature) {
    errorWithHint(
        SyntaxProblem.OMITTED,
        span(),
        context.supersetHint(feature),
        context.language.name(),
        what);
    return new OutOfStep();
  }

  public OutOfStep fail(Problem problem, Span span, Object... arguments) {
    error(problem, span, arguments);
    return new OutOfStep();
  }

  /** Reports an error, unless one has been reported at this token already. */
  public void error(Problem problem, Span span, Object... arguments) {
    errorWithHint(problem, span, null, arguments);
  }

  public void errorWithHint(
      Problem problem, Span span, @Nullable String hint, Object... arguments) {
    errorWithFix(problem, span, hint, null, arguments);
  }

  public void errorWithFix(
      Problem problem, Span span, @Nullable String hint, @Nullable Fix fix, Object... arguments) {
    if (index > lastErrorIndex && !hushed && current != Token.INVALID) {
      Adviser.Advice advice =
          adviser == null || problem == SyntaxProblem.REPEATED
              ? null
              : adviser.explain(statementStart);
      Problem advised = advice == null ? null : advice.problem();
      if (advice == null || advised == null) {
        context.reportWithFix(
            problem, span, hint == null && advice != null ? advice.hint() : hint, fix, arguments);
      } else {
        context.reportGarbled(advised, advice.span(), advice.hint(), advice.arguments().toArray());
        if (advice.endsParse()) {
          throw new AbandonedSource();
        }
        hush();
      }
    }
    silenceHere();
  }

  /** Counts the current token as reported. */
  public void silenceHere() {
    lastErrorIndex = index;
  }
}
