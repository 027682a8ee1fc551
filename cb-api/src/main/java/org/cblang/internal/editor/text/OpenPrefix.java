package org.cblang.internal.editor.text;

import java.util.List;
import org.cblang.internal.parse.Recovery;
import org.cblang.internal.parse.Token;

/**
 * The text before a place, cut down to the constructs that are open there, each with the statement
 * before it. It parses in microseconds, so the parser can be asked about many continuations.
 */
final class OpenPrefix {
  /** A closed block with more tokens than this is shown as empty. */
  private static final int LONG_BLOCK = 16;

  /** In an initializer with more tokens than this, each element counts as a statement. */
  private static final int LONG_LIST = 200;

  private static final int MAX_LENGTH = 10_000;

  private final ParsedText original;
  private final StringBuilder built = new StringBuilder();
  private int lastEnd;

  /** Where the statement at the place starts, or the place's line if that is later. */
  private int fresh;

  final String text;

  /** {@code offset} is where the text goes on after the tokens before {@code place}. */
  OpenPrefix(ParsedText original, List<Brackets.Pair> around, int place, int offset) {
    this.original = original;
    int from = 0;
    for (int i = around.size() - 1; i >= -1; i--) {
      int to = i < 0 ? place : around.get(i).open();
      boolean holdsStatements = from == 0 || original.kind(from - 1) == Token.OPEN_BRACE;
      appendLevel(from, to, holdsStatements);
      if (i >= 0) {
        append(to);
      }
      from = to + 1;
    }
    appendGap(offset);
    text = built.toString();
  }

  /** Tells whether it is worth parsing hundreds of times. */
  boolean isShort() {
    return text.length() <= MAX_LENGTH;
  }

  /** Returns the offset before which an error is not the fault of what follows the prefix. */
  int fresh() {
    return fresh;
  }

  private void appendLevel(int from, int to, boolean holdsStatements) {
    int previous = from;
    int current = from;
    int depth = 0;
    for (int token = from; holdsStatements && token < to; token++) {
      depth = Math.max(0, depth + Brackets.step(original.kind(token)));
      if (depth == 0 && endsStatement(token, to, current)) {
        previous = current;
        current = token + 1;
      }
    }
    boolean isSwitch =
        original.kind(from) == Token.CASE
            || (original.kind(from) == Token.DEFAULT && original.kind(from + 1) == Token.COLON);
    if (isSwitch && previous > from) {
      built.append(" case 0: ");
    }
    for (int token = previous; token < to; token++) {
      if (holdsStatements && token == current) {
        fresh = built.length();
      }
      append(token);
      int close = original.kind(token) == Token.OPEN_BRACE ? partner(token, to) : token;
      token = close - token > LONG_BLOCK ? close - 1 : token;
    }
    if (holdsStatements && current == to) {
      fresh = built.length();
    }
  }

  private boolean endsStatement(int token, int limit, int start) {
    Token next = token + 1 < limit ? original.kind(token + 1) : Token.END;
    return switch (original.kind(token)) {
      case SEMICOLON -> next != Token.ELSE && !isInBareForHeader(start, token);
      case COMMA -> token - start > LONG_LIST;
      case CLOSE_BRACE ->
          !Recovery.continues(next)
              && (next == Token.END || original.startsLine(token + 1))
              && !(next == Token.WHILE && original.kind(start) == Token.DO)
              && next.binaryOperator() == null
              && next != Token.QUESTION
              && next != Token.COLON;
      default -> false;
    };
  }

  private boolean isInBareForHeader(int start, int token) {
    return original.kind(start) == Token.FOR
        && original.kind(start + 1) != Token.OPEN_PAREN
        && token > start;
  }

  private int partner(int open, int limit) {
    int depth = 0;
    for (int token = open; token < limit; token++) {
      Token kind = original.kind(token);
      depth += kind == Token.OPEN_BRACE ? 1 : kind == Token.CLOSE_BRACE ? -1 : 0;
      if (depth == 0) {
        return token;
      }
    }
    return open;
  }

  private void append(int token) {
    appendGap(original.start(token));
    built.append(original.isAssumed(token) ? original.kind(token).text : original.text(token));
    lastEnd = original.end(token);
  }

  private void appendGap(int next) {
    if (original.source.lineOf(lastEnd) != original.source.lineOf(next)) {
      built.append('\n');
      fresh = built.length();
    } else if (lastEnd != next) {
      built.append(' ');
    }
  }
}
