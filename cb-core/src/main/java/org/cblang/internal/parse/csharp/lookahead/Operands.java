package org.cblang.internal.parse.csharp.lookahead;

import org.cblang.internal.parse.Token;

/** The tokens that an expression can start with. */
public final class Operands {
  private Operands() {}

  public static boolean startsExpression(Token kind) {
    return switch (kind) {
      case PLUS, MINUS, INCREMENT, DECREMENT, CARET, DOT_DOT, OPEN_BRACKET, THROW, STATIC -> true;
      default -> startsOnlyOperand(kind);
    };
  }

  /** Tells whether a token starts an operand, and cannot be an operator after one. */
  public static boolean startsOnlyOperand(Token kind) {
    return switch (kind) {
      case NAME,
          LITERAL,
          LEAST_MAGNITUDE,
          INTERPOLATION_START,
          OPEN_PAREN,
          NOT,
          TILDE,
          NEW,
          THIS,
          BASE,
          TRUE,
          FALSE,
          NULL,
          DEFAULT,
          TYPEOF,
          SIZEOF,
          CHECKED,
          UNCHECKED,
          DELEGATE,
          OMITTED_KEYWORD,
          INVALID ->
          true;
      default -> kind.builtinType() != null;
    };
  }
}
