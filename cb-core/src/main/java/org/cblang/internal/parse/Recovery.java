package org.cblang.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.ErrorStatement;
import org.cblang.ast.Statement;

/** Gets a parser back in step after an error, by skipping the rest of a statement or member. */
public final class Recovery {
  private final Cursor in;
  private final int start;
  private int braces;
  private int parentheses;

  /** Whether a brace may open something other than a block of statements. */
  private boolean bracesAreAmbiguous;

  /** {@code start} is the first token of the construct that failed. */
  public Recovery(Cursor in, int start) {
    this.in = in;
    this.start = start;
    for (int token = start; token < in.index(); token++) {
      count(in.search(token));
    }
  }

  /** Skips the rest of the construct, bodies included. */
  public void skipAll() {
    while (skipToBody()) {
      step();
    }
  }

  /**
   * Skips the rest of the construct, but stops and returns true at a block that belongs to it. The
   * caller parses that, for errors of its own, and asks again if the construct {@link #continues}.
   */
  public boolean skipToBody() {
    while (!in.at(Token.END)) {
      Token token = in.peek();
      if (braces == 0 && in.index() > start) {
        if (token == Token.CLOSE_BRACE || startsAfresh()) {
          return false;
        }
        if (token == Token.OPEN_BRACE && opensBody()) {
          return true;
        }
      }
      step();
      if (braces == 0 && ends(token)) {
        return false;
      }
    }
    in.silenceHere();
    return false;
  }

  /** Skips the rest of a statement, but parses its blocks. An editor gets to keep those. */
  public Statement skipStatement(Supplier<BlockStatement> block) {
    List<Statement> parts = new ArrayList<>();
    int skipped = start;
    for (boolean more = true; more && skipToBody(); more = continues()) {
      parts.add(new ErrorStatement(in.spanFrom(skipped)));
      parts.add(block.get());
      skipped = in.index();
    }
    if (parts.isEmpty() || !in.context.keepsBrokenTrees) {
      return new ErrorStatement(in.spanFrom(start));
    }
    parts.add(new ErrorStatement(in.spanFrom(skipped)));
    return new BlockStatement(in.spanFrom(start), parts);
  }

  /** Tells whether the current token carries on the construct after a closing brace. */
  public boolean continues() {
    return continues(in.peek());
  }

  public static boolean continues(Token afterBrace) {
    return switch (afterBrace) {
      case ELSE, ELIF, CATCH, FINALLY, SEMICOLON, COMMA, CLOSE_PAREN, DOT, ASSIGN -> true;
      default -> false;
    };
  }

  private boolean ends(Token skipped) {
    if (skipped == Token.SEMICOLON) {
      return !inForHeader() && !in.at(Token.ELSE);
    }
    return skipped == Token.CLOSE_BRACE
        && !continues()
        && !(inModernParentheses() && !in.atLineStart());
  }

  /** Braces in parentheses are a pattern's or a lambda's, and no body of the construct. */
  private boolean inModernParentheses() {
    return parentheses > 0 && in.context.isModern;
  }

  private boolean inForHeader() {
    return in.kindAt(start) == Token.FOR
        && (parentheses > 0 || in.kindAt(start + 1) != Token.OPEN_PAREN);
  }

  private boolean opensBody() {
    Token before = in.peek(-1);
    return !bracesAreAmbiguous
        && !(inModernParentheses() && before != Token.CLOSE_PAREN && before != Token.NAME)
        && (before == Token.CLOSE_PAREN
            || before == Token.ELSE
            || in.kindAt(start) == Token.IF
            || in.kindAt(start) == Token.WHILE);
  }

  private boolean startsAfresh() {
    if (!in.atLineStart()) {
      return false;
    }
    return switch (in.peek()) {
      case IF,
          WHILE,
          FOR,
          FOREACH,
          DO,
          SWITCH,
          TRY,
          RETURN,
          SET,
          PRINT,
          VAR,
          FUNC,
          CLASS,
          PUBLIC,
          PRIVATE,
          PROTECTED,
          STATIC ->
          !mayBeBody();
      case OPEN_BRACE -> false;
      default -> in.peek(-1) == Token.INVALID;
    };
  }

  /** A statement that is the body of the failed one must go with it, or its else would dangle. */
  private boolean mayBeBody() {
    return in.peek(-1) == Token.ELSE
        || (in.kindAt(start) == Token.IF && in.peek(-1) == Token.CLOSE_PAREN);
  }

  private void step() {
    count(in.peek());
    in.advance();
  }

  private void count(Token token) {
    switch (token) {
      case OPEN_BRACE -> braces++;
      case CLOSE_BRACE -> braces = Math.max(0, braces - 1);
      case OPEN_PAREN -> parentheses++;
      case CLOSE_PAREN -> parentheses--;
      case NEW, SWITCH -> bracesAreAmbiguous = true;
      default -> {}
    }
  }
}
