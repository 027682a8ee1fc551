package org.cblang.internal.parse.csharp.advice;

import java.util.List;
import java.util.Locale;
import org.cblang.internal.parse.Adviser.Advice;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.csharp.lookahead.Lookahead;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** One kind of foreign habit, looked for around the token at which a statement has failed. */
public abstract class Habits {
  /** How far from the error a habit is looked for. */
  static final int REACH = 64;

  /** Longer text makes a message harder to read than a placeholder does. */
  private static final int LONGEST_QUOTE = 40;

  final Cursor in;
  final Lookahead ahead;

  /** The statement's first token. */
  final int start;

  /** The token at which the grammar failed. */
  final int error;

  Habits(Cursor in, Lookahead ahead, int start) {
    this.in = in;
    this.ahead = ahead;
    this.start = start;
    this.error = in.index();
  }

  /** Explains the error at the cursor; null if it shows no known habit. */
  public static @Nullable Advice explain(Cursor in, Lookahead ahead, int start) {
    for (Habits habits :
        List.of(
            new ForeignHeaders(in, ahead, start),
            new ForeignMembers(in, ahead, start),
            new ForeignStatements(in, ahead, start),
            new ForeignLambdas(in, ahead, start),
            new ForeignSigns(in, ahead, start),
            new ForeignOperators(in, ahead, start),
            new ForeignChoices(in, ahead, start),
            new Punctuation(in, ahead, start))) {
      Advice advice = habits.find();
      if (advice != null) {
        return advice;
      }
    }
    return null;
  }

  abstract @Nullable Advice find();

  final Advice advice(int first, int last, String cause, String remedy) {
    return new Advice(in.spanOf(first).to(in.spanOf(last)), cause, remedy, false);
  }

  /** Keeps the parser's message, and adds a hint. */
  final Advice hint(String hint) {
    return new Advice(null, in.span(), List.of(), hint, false);
  }

  final boolean endsOperand(int token) {
    return switch (in.kindAt(token)) {
      case NAME, LITERAL, CLOSE_PAREN, CLOSE_BRACKET, TRUE, FALSE, NULL, THIS, INTERPOLATION_END ->
          true;
      default -> false;
    };
  }

  /** Says that the dialect lacks the text of some tokens. */
  final Advice lacking(int first, int last, String remedy) {
    return advice(
        first,
        last,
        in.context.language.name() + " has no '" + quote(first, last + 1, "...") + "'",
        remedy);
  }

  /** Returns a name or keyword in lower case, and nothing for any other token. */
  final String word(int token) {
    String word = in.wordAt(token);
    return word == null ? "" : word.toLowerCase(Locale.ROOT);
  }

  final boolean is(int token, Token kind) {
    return in.kindAt(token) == kind;
  }

  /** Returns the text from one token up to another, or a placeholder if it is empty or too long. */
  final String quote(int first, int end, String placeholder) {
    if (end <= first || is(first, Token.END) || is(end - 1, Token.END)) {
      return placeholder;
    }
    Span span = in.spanOf(first).to(in.spanOf(end - 1));
    return span.end() - span.start() > LONGEST_QUOTE || span.text().indexOf('\n') >= 0
        ? placeholder
        : span.text();
  }

  /** Returns the bracket that the error lies in, or -1. */
  final int innermostOpening() {
    int depth = 0;
    for (int at = error - 1; at >= nearestReached(); at--) {
      switch (in.kindAt(at)) {
        case CLOSE_PAREN, CLOSE_BRACKET, CLOSE_BRACE -> depth++;
        case OPEN_PAREN, OPEN_BRACKET, OPEN_BRACE -> {
          if (depth-- == 0) {
            return at;
          }
        }
        default -> {}
      }
    }
    return -1;
  }

  final int nearestReached() {
    return Math.max(start, error - REACH);
  }

  /** Returns the token after one, or after the brackets that it opens. */
  final int next(int token) {
    boolean opens = is(token, Token.OPEN_PAREN) || is(token, Token.OPEN_BRACKET);
    return (opens ? Math.max(token, ahead.brackets.partnerOf(token)) : token) + 1;
  }

  /**
   * Returns the token that ends the expression which starts at one, at the latest with its line.
   */
  final int endOfExpression(int first) {
    int at = first;
    while (at < first + REACH && !endsExpression(at) && (at == first || !in.startsLine(at))) {
      at = next(at);
    }
    return at;
  }

  private boolean endsExpression(int token) {
    return switch (in.kindAt(token)) {
      case END,
          SEMICOLON,
          COMMA,
          COLON,
          CLOSE_PAREN,
          CLOSE_BRACKET,
          OPEN_BRACE,
          CLOSE_BRACE,
          HOLE_END,
          IF,
          ELSE,
          RETURN ->
          true;
      default -> word(token).equals("then") || word(token).equals("else");
    };
  }
}
