package org.cblang.internal.parse;

import org.cblang.internal.problem.SyntaxProblem;

/**
 * Finds from the indentation where a source lacks one brace, reports it, and puts it in.
 *
 * <p>The grammar notices such a gap only much later, and by then it has put statements and members
 * in the wrong bodies. Indentation is trusted only if one brace makes all of it agree; any other
 * source is left to the parser's own recovery.
 */
public final class MissingBrace {
  /** The indentation of a token that does not start a line, or does so inside parentheses. */
  private static final int NONE = -1;

  private final ParseContext context;
  private final Tokens tokens;
  private final Token missing;
  private final int[] indents;

  /** The token that the brace belongs before. */
  private int place = NONE;

  private int partner;

  private MissingBrace(ParseContext context, Tokens tokens) {
    this.context = context;
    this.tokens = tokens;
    this.missing = tokens.unclosedBraces() > 0 ? Token.CLOSE_BRACE : Token.OPEN_BRACE;
    this.indents = new int[tokens.count()];
  }

  /** Returns the same tokens, with the brace if it was found. */
  public static Tokens restore(ParseContext context, Tokens tokens) {
    if (Math.abs(tokens.unclosedBraces()) == 1 && !context.hasGarbledLines()) {
      MissingBrace search = new MissingBrace(context, tokens);
      search.measureLines();
      if (search.find()) {
        search.insert();
      }
    }
    return tokens;
  }

  private void measureLines() {
    String text = context.source.text();
    int parentheses = 0;
    for (int token = 0; token < indents.length; token++) {
      Token kind = tokens.kind(token);
      if (kind == Token.OPEN_BRACE || kind == Token.CLOSE_BRACE) {
        parentheses = 0;
      }
      int start = tokens.start(token);
      int at = start;
      while (at > 0 && (text.charAt(at - 1) == ' ' || text.charAt(at - 1) == '\t')) {
        at--;
      }
      boolean startsLine = at == 0 || text.charAt(at - 1) == '\n';
      indents[token] = startsLine && parentheses == 0 ? start - at : NONE;
      if (kind == Token.OPEN_PAREN) {
        parentheses++;
      } else if (kind == Token.CLOSE_PAREN && parentheses > 0) {
        parentheses--;
      }
    }
  }

  /** Pairs the braces, and tells whether exactly one place is at odds with the indentation. */
  private boolean find() {
    int[] opened = new int[indents.length];
    int[] openedIndents = new int[indents.length];
    int depth = 0;
    int line = 0;
    int nextLine = 0;
    for (int token = 0; tokens.kind(token) != Token.END; token++) {
      if (indents[token] != NONE) {
        line = token;
        nextLine = lineAfter(token);
        while (depth > 0 && isOutside(token, openedIndents[depth - 1])) {
          // A body whose first line is not indented says nothing about where it ends.
          if (opened[--depth] == token - 1 || !propose(Token.CLOSE_BRACE, token, opened[depth])) {
            return false;
          }
        }
      }
      if (tokens.kind(token) == Token.OPEN_BRACE) {
        opened[depth] = token;
        openedIndents[depth++] = indents[line];
      } else if (tokens.kind(token) == Token.CLOSE_BRACE) {
        int header = depth > 0 ? openedIndents[depth - 1] : NONE;
        if (depth > 0
            && (indents[line] <= header || (token != line && isOutside(nextLine, header)))) {
          depth--;
        } else {
          int body = token == line ? startOfBody(token) : startOfBodyWithin(line, token);
          if (!propose(Token.OPEN_BRACE, body, token)) {
            return false;
          }
        }
      }
    }
    return place != NONE;
  }

  private int lineAfter(int token) {
    int next = token + 1;
    while (indents[next] == NONE && tokens.kind(next) != Token.END) {
      next++;
    }
    return next;
  }

  /** Tells whether a line is too far left to be in a body whose header is indented so much. */
  private boolean isOutside(int token, int header) {
    boolean mayLineUp = tokens.kind(token) == Token.CLOSE_BRACE || isLabel(token);
    return mayLineUp ? indents[token] < header : indents[token] <= header;
  }

  /** Returns the first token below the header that a brace lines up with, or else the brace. */
  private int startOfBody(int closing) {
    int body = closing;
    for (int token = closing - 1; token >= 0; token--) {
      if (indents[token] == NONE) {
        continue;
      }
      if (indents[token] > indents[closing] || isLabel(token)) {
        body = token;
      } else {
        Token last = tokens.kind(body - 1);
        boolean isHeader =
            last != Token.SEMICOLON && last != Token.OPEN_BRACE && last != Token.CLOSE_BRACE;
        return isHeader && indents[token] == indents[closing] ? body : closing;
      }
    }
    return closing;
  }

  /** Returns the token after a line's first header that no brace follows, or else the brace. */
  private int startOfBodyWithin(int line, int closing) {
    int parentheses = 0;
    for (int token = line; token < closing; token++) {
      boolean endsHeader =
          switch (tokens.kind(token)) {
            case OPEN_PAREN -> {
              parentheses++;
              yield false;
            }
            case CLOSE_PAREN -> --parentheses == 0;
            case ELSE, DO, TRY, FINALLY -> true;
            default -> tokens.kind(token - 1) == Token.CLASS;
          };
      if (endsHeader && tokens.value(token + 1) instanceof String) {
        return token + 1;
      }
    }
    return closing;
  }

  private boolean isLabel(int token) {
    return tokens.kind(token) == Token.CASE || tokens.kind(token) == Token.DEFAULT;
  }

  private boolean propose(Token brace, int before, int itsPartner) {
    boolean isOnlyGap = brace == missing && place == NONE;
    place = before;
    partner = itsPartner;
    return isOnlyGap;
  }

  private void insert() {
    if (place == partner) {
      // The brace may just as well be spare, and an empty body does no harm in either case.
      int start = tokens.start(place);
      context.reportGarbled(
          SyntaxProblem.MISPLACED, context.span(start, start + 1), null, "'}'", "without a '{'");
      tokens.insert(place, missing, start);
      return;
    }
    int offset = tokens.end(place - 1);
    String hint =
        "by the indentation, the '"
            + tokens.kind(partner).text
            + "' on line "
            + context.source.lineOf(tokens.start(partner))
            + " has no partner";
    // The brace may belong further left on its line, where the parser would miss it again.
    context.reportGarbled(SyntaxProblem.MISSING, context.span(offset, offset), hint, missing.text);
    tokens.insert(place, missing, offset);
  }
}
