package org.cblang.internal.parse.csharp.lookahead;

import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Token;
import org.cblang.language.Feature;
import org.jspecify.annotations.Nullable;

/** Finds where a type would end, if one starts at a token. */
public final class TypeScanner {
  /** What stands for the end where no type starts. */
  public static final int NO_TYPE = -1;

  private final Cursor in;
  private final boolean generics;
  private final boolean tuples;
  private final boolean nullables;

  /** For each '&lt;' and '(' that has been tried, the end of its list of types; otherwise 0. */
  private int @Nullable [] listEnds;

  TypeScanner(Cursor in) {
    this.in = in;
    generics = in.has(Feature.GENERICS);
    tuples = in.has(Feature.TUPLES);
    nullables = in.has(Feature.NULLABLE_TYPES);
  }

  /** Returns the index after the longest type that starts at a token, or {@link #NO_TYPE}. */
  public int endOfType(int start) {
    Token first = in.kindAt(start);
    int end;
    if (first == Token.NAME) {
      end = endOfName(start);
    } else if (first == Token.OPEN_PAREN) {
      end = tuples ? endOfList(start) : NO_TYPE;
    } else {
      end = first.builtinType() == null ? NO_TYPE : start + 1;
    }
    return end == NO_TYPE ? NO_TYPE : endOfSuffixes(end);
  }

  /** The same after {@code is}, {@code as} or {@code case}, where a '?' may start a conditional. */
  public int endOfTestedType(int start) {
    int end = endOfType(start);
    if (in.kindAt(end - 1) == Token.QUESTION && Operands.startsExpression(in.kindAt(end))) {
      return end - 1;
    }
    boolean choosesEmptyCollection =
        in.kindAt(end) == Token.COLON
            && in.kindAt(end - 3) == Token.QUESTION
            && in.kindAt(end - 2) == Token.OPEN_BRACKET
            && in.kindAt(start - 1) != Token.CASE;
    return choosesEmptyCollection ? end - 3 : end;
  }

  /**
   * Returns the index after the type arguments or tuple type that a token opens, or {@link
   * #NO_TYPE}.
   */
  public int endOfList(int opening) {
    Token first = in.kindAt(opening + 1);
    if (first != Token.OPEN_PAREN
        && (!mayBeInType(first) || !mayBeInType(in.kindAt(opening + 2)))) {
      return NO_TYPE;
    }
    if (listEnds == null) {
      listEnds = new int[in.tokenCount()];
    }
    int[] ends = listEnds;
    int last = opening;
    while (ends[last] == 0 && mayBeInType(in.kindAt(last))) {
      last++;
    }
    // From the right, each list finds those inside it done: no recursion, and no token read twice.
    for (int at = last - 1; at >= opening; at--) {
      if (in.kindAt(at) == Token.LESS || in.kindAt(at) == Token.OPEN_PAREN) {
        ends[at] = scanList(at);
      }
    }
    return ends[opening];
  }

  private int scanList(int opening) {
    boolean isTuple = in.kindAt(opening) == Token.OPEN_PAREN;
    int at = opening;
    int count = 0;
    do {
      at = endOfType(at + 1);
      if (at == NO_TYPE) {
        return NO_TYPE;
      }
      at += isTuple && in.kindAt(at) == Token.NAME ? 1 : 0;
      count++;
    } while (in.kindAt(at) == Token.COMMA);
    boolean closed =
        isTuple ? in.kindAt(at) == Token.CLOSE_PAREN && count > 1 : in.kindAt(at) == Token.GREATER;
    return closed ? at + 1 : NO_TYPE;
  }

  private static boolean mayBeInType(Token kind) {
    return switch (kind) {
      case NAME,
          DOT,
          DOUBLE_COLON,
          COMMA,
          QUESTION,
          LESS,
          GREATER,
          OPEN_PAREN,
          CLOSE_PAREN,
          OPEN_BRACKET,
          CLOSE_BRACKET ->
          true;
      default -> kind.builtinType() != null;
    };
  }

  private int endOfName(int start) {
    for (int at = start + 1; ; at += 2) {
      if (in.kindAt(at) == Token.LESS) {
        at = endOfList(at);
        if (at == NO_TYPE || !generics) {
          return at;
        }
      }
      if (in.kindAt(at) != Token.DOT && in.kindAt(at) != Token.DOUBLE_COLON) {
        return at;
      }
      if (in.kindAt(at + 1) != Token.NAME) {
        return NO_TYPE;
      }
    }
  }

  private int endOfSuffixes(int start) {
    int end = start;
    while (true) {
      if (in.kindAt(end) == Token.QUESTION
          && (nullables || (end == start && isSurelyNullableMark(end)))) {
        end++;
      }
      if (in.kindAt(end) != Token.OPEN_BRACKET) {
        return end;
      }
      int close = end + 1;
      while (in.kindAt(close) == Token.COMMA) {
        close++;
      }
      if (in.kindAt(close) != Token.CLOSE_BRACKET) {
        return end;
      }
      end = close + 1;
    }
  }

  /** Tells whether a token is a {@code ?} with no operand after it. */
  public boolean isSurelyNullableMark(int token) {
    if (in.kindAt(token) != Token.QUESTION) {
      return false;
    }
    return switch (in.kindAt(token + 1)) {
      case CLOSE_PAREN, GREATER, COMMA, SEMICOLON -> true;
      case OPEN_BRACKET -> in.kindAt(token + 2) == Token.CLOSE_BRACKET;
      default -> false;
    };
  }
}
