package org.cblang.internal.parse.csharp.lookahead;

import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Token;
import org.jspecify.annotations.Nullable;

/** Pairs the parentheses, brackets and braces of a source, in one pass when first asked. */
public final class Brackets {
  /** The partner of a bracket that is never closed. The token after it is the end, too. */
  public static final int UNCLOSED = -2;

  private final Cursor in;
  private int @Nullable [] partners;

  Brackets(Cursor in) {
    this.in = in;
  }

  /** Returns the token that closes the one at an index, or {@link #UNCLOSED}. */
  public int partnerOf(int opening) {
    if (partners == null) {
      partners = pair();
    }
    return partners[opening];
  }

  /** Returns the kind of the token after a bracket's partner. */
  public Token after(int opening) {
    return in.kindAt(partnerOf(opening) + 1);
  }

  private int[] pair() {
    // While a bracket is open, its slot holds the open one around it.
    int[] slots = new int[in.tokenCount()];
    int open = -1;
    for (int token = 0; token < slots.length; token++) {
      Token kind = in.kindAt(token);
      if (kind == Token.OPEN_PAREN || kind == Token.OPEN_BRACKET || kind == Token.OPEN_BRACE) {
        slots[token] = open;
        open = token;
      } else if (kind == Token.CLOSE_PAREN || kind == Token.CLOSE_BRACKET) {
        if (in.kindAt(open)
            == (kind == Token.CLOSE_PAREN ? Token.OPEN_PAREN : Token.OPEN_BRACKET)) {
          open = close(slots, open, token);
        }
      } else if (kind == Token.CLOSE_BRACE || kind == Token.SEMICOLON || kind == Token.END) {
        while (open >= 0 && !outlasts(open, kind)) {
          open = close(slots, open, UNCLOSED);
        }
        if (open >= 0 && kind == Token.CLOSE_BRACE) {
          open = close(slots, open, token);
        }
      }
    }
    return slots;
  }

  /** Tells whether a bracket can still be open at a semicolon, a closing brace or the end. */
  private boolean outlasts(int opening, Token kind) {
    return kind != Token.END
        && (in.kindAt(opening) == Token.OPEN_BRACE
            || (kind == Token.SEMICOLON && in.kindAt(opening - 1) == Token.FOR));
  }

  private static int close(int[] slots, int opening, int partner) {
    int outer = slots[opening];
    slots[opening] = partner;
    return outer;
  }
}
