package org.cblang.internal.parse;

import org.cblang.ast.Identifier;

/** Keeps the tree of an expression that its author is still typing, for an editor to work on. */
public final class HalfTyped {
  private HalfTyped() {}

  /**
   * Reports that no name follows a dot, and returns an empty one. {@code atDeclaration} tells
   * whether a variable's declaration starts at the cursor.
   */
  public static Identifier missingName(Cursor in, boolean atDeclaration) {
    Identifier name = new Identifier(in.gap(), "");
    if (in.at(Token.NAME)) {
      in.expected("a name");
    } else {
      in.missingName();
    }
    in.hush();
    boolean atStatement = in.atLineStart() || atDeclaration || endsStatement(in.peek());
    // A keyword here is the start of the name that is being typed.
    if (in.atWord() && !in.at(Token.NAME) && (in.touchesNext(in.index() - 1) || !atStatement)) {
      in.advance();
      atStatement = in.atLineStart() || endsStatement(in.peek());
    }
    if (atStatement) {
      in.cutShort();
    }
    return name;
  }

  /** Tells whether a token can only be the end of a statement, or the start of the next. */
  public static boolean endsStatement(Token token) {
    return switch (token) {
      case END, CLOSE_BRACE, SEMICOLON, IF, FOR, FOREACH, WHILE, DO, SWITCH, TRY, RETURN -> true;
      default -> false;
    };
  }
}
