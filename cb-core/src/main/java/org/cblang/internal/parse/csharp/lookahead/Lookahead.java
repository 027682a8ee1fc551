package org.cblang.internal.parse.csharp.lookahead;

import java.util.HashMap;
import java.util.Map;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Token;
import org.cblang.language.Feature;
import org.jspecify.annotations.Nullable;

/** Tells apart the expressions that start alike. */
public final class Lookahead {
  /**
   * A colon that is still to come.
   *
   * @param from the first token after the '?' or the {@code case}
   * @param outer the one that comes after it, if any
   */
  public record AwaitedColon(int from, @Nullable AwaitedColon outer) {}

  public final TypeScanner types;
  public final Brackets brackets;
  public final Declarations declarations;

  /** How many queries are open. Their keywords are reserved inside them. */
  public int openQueries;

  /** The conditionals and case labels that are waiting for their colon; the innermost, if any. */
  public @Nullable AwaitedColon awaitedColon;

  private final Cursor in;

  /** The next arrow or semicolon. Most statements have no arrow, and need no search for lambdas. */
  private int nextStop = -1;

  private final Map<String, Boolean> ownNames = new HashMap<>();

  public Lookahead(Cursor in) {
    this.in = in;
    types = new TypeScanner(in);
    brackets = new Brackets(in);
    declarations = new Declarations(in, this);
  }

  /** Tells whether a token is a name, and no word that carries on the expression before it. */
  public boolean isName(int token) {
    return in.kindAt(token) == Token.NAME
        && !isWith(token)
        && (openQueries == 0 || !isQueryKeyword(token));
  }

  public boolean isWith(int token) {
    return in.kindAt(token + 1) == Token.OPEN_BRACE
        && in.isContextual(token, "with")
        && in.has(Feature.RECORDS);
  }

  private boolean isQueryKeyword(int token) {
    return switch (in.spanOf(token).text()) {
      case "from",
          "let",
          "where",
          "join",
          "on",
          "equals",
          "into",
          "orderby",
          "ascending",
          "descending",
          "select",
          "group",
          "by" ->
          true;
      default -> false;
    };
  }

  /**
   * Tells whether the source has a type or variable of this name. Where a contextual keyword and a
   * name would both fit, the name then wins, as it did before C# took the word.
   */
  public boolean isOwnName(String word) {
    Boolean known = ownNames.get(word);
    if (known == null) {
      known = false;
      for (int token = 0; token < in.tokenCount() && !known; token++) {
        Token before = in.kindAt(token - 1);
        known =
            in.isContextual(token, word)
                && (before == Token.CLASS
                    || before == Token.INTERFACE
                    || before == Token.NEW
                    || (word.equals("not") && in.kindAt(token + 1) == Token.ASSIGN));
      }
      ownNames.put(word, known);
    }
    return known;
  }

  /** Tells whether a query starts here: {@code from}, perhaps a type, a name and {@code in}. */
  public boolean atQuery() {
    if (!in.atContextual("from")) {
      return false;
    }
    int end = types.endOfType(in.index() + 1);
    return (in.peek(1) == Token.NAME && in.peek(2) == Token.IN)
        || (in.has(Feature.QUERIES)
            && in.kindAt(end) == Token.NAME
            && in.kindAt(end + 1) == Token.IN);
  }

  /** Tells {@code a ? b = 1 : 2} from {@code A? b = c ? 1 : 2}, given the first {@code ?}. */
  boolean hasColon(int question) {
    return hasColons(question, 1, Token.SEMICOLON);
  }

  /** Tells whether so many colons that no later {@code ?} claims follow a token, before a stop. */
  private boolean hasColons(int question, int wanted, Token stop) {
    int open = wanted;
    for (int at = question + 1; open > 0; at++) {
      switch (in.search(at)) {
        case QUESTION ->
            open +=
                in.kindAt(at + 1) == Token.DOT
                        || (in.kindAt(at + 1) == Token.OPEN_BRACKET
                            && brackets.after(at + 1) != Token.COLON)
                    ? 0
                    : 1;
        case COLON -> open--;
        case OPEN_PAREN, OPEN_BRACKET, OPEN_BRACE -> at = brackets.partnerOf(at);
        case COMMA -> {
          if (stop == Token.COMMA) {
            return false;
          }
        }
        case SEMICOLON, CLOSE_PAREN, CLOSE_BRACKET, CLOSE_BRACE, CASE, END -> {
          return false;
        }
        default -> {}
      }
    }
    return true;
  }

  /** Returns the first token from {@code start} that is in no brackets of attributes. */
  public int afterAttributes(int start) {
    int at = start;
    while (in.kindAt(at) == Token.OPEN_BRACKET && in.has(Feature.ATTRIBUTES)) {
      at = brackets.partnerOf(at) + 1;
    }
    return at;
  }

  /** As in C#, {@code (a)} is a cast if it can only be a type, or if an operand follows it. */
  public boolean atCast() {
    if (in.peek(1).builtinType() != null && !in.has(Feature.TUPLES)) {
      return in.peek(2) != Token.DOT && in.peek(2) != Token.NAME;
    }
    int end = types.endOfType(in.index() + 1);
    if (in.kindAt(end) != Token.CLOSE_PAREN) {
      return false;
    }
    Token last = in.kindAt(end - 1);
    return (last != Token.NAME && last != Token.CLOSE_PAREN) || followsCast(end + 1);
  }

  private boolean followsCast(int token) {
    return switch (in.kindAt(token)) {
      case NAME -> isName(token);
      case OPEN_BRACKET ->
          in.kindAt(token + 1) == Token.CLOSE_BRACKET && in.has(Feature.COLLECTION_EXPRESSIONS);
      default -> Operands.startsOnlyOperand(in.kindAt(token));
    };
  }

  /** Tells whether the {@code <} here opens type arguments, by what follows them (C# 6.2.5). */
  public boolean atTypeArguments() {
    int end = types.endOfList(in.index());
    if (end == TypeScanner.NO_TYPE) {
      return false;
    }
    return switch (in.kindAt(end)) {
      case OPEN_PAREN, DOT -> true;
      case CLOSE_PAREN,
          CLOSE_BRACKET,
          CLOSE_BRACE,
          COLON,
          SEMICOLON,
          COMMA,
          QUESTION,
          COALESCE,
          EQUAL,
          NOT_EQUAL,
          BAR,
          CARET,
          AND,
          OR,
          AMPERSAND,
          OPEN_BRACKET,
          LESS,
          LESS_OR_EQUAL,
          IS,
          AS,
          ARROW,
          HOLE_END,
          FORMAT,
          END ->
          in.has(Feature.GENERICS);
      default -> false;
    };
  }

  /** Tells whether a lambda starts here, with whatever may stand before its parameters. */
  public boolean atLambda() {
    if (nextStop < in.index()) {
      nextStop = in.index();
      while (!stopsLambdaHeader(in.kindAt(nextStop))) {
        nextStop++;
      }
    }
    if (in.kindAt(nextStop) != Token.ARROW && in.kindAt(nextStop) != Token.DELEGATE) {
      return false;
    }
    int at = afterAttributes(in.index());
    while (in.kindAt(at) == Token.STATIC
        || (in.isContextual(at, "async") && in.kindAt(at + 1) != Token.ARROW)) {
      at++;
    }
    Token first = in.kindAt(at);
    if (first == Token.NAME && in.kindAt(at + 1) == Token.ARROW) {
      return true;
    }
    if (isLambdaParameters(at) || (first == Token.DELEGATE && at > in.index())) {
      return true;
    }
    int end = types.endOfType(at);
    return isLambdaParameters(end)
        && !(in.kindAt(end - 1) == Token.QUESTION && hasColons(end - 1, 1, Token.COMMA));
  }

  private static boolean stopsLambdaHeader(Token kind) {
    return kind == Token.ARROW
        || kind == Token.DELEGATE
        || kind == Token.SEMICOLON
        || kind == Token.END;
  }

  public boolean isLambdaParameters(int token) {
    return in.kindAt(token) == Token.OPEN_PAREN && brackets.after(token) == Token.ARROW;
  }

  /** Tells {@code a?.b} and {@code a?[i]} from {@code a ? [b] : c}, at the question mark. */
  public boolean atConditionalAccess() {
    if (in.peek(1) != Token.OPEN_BRACKET) {
      return in.peek(1) == Token.DOT;
    }
    if (!in.has(Feature.COLLECTION_EXPRESSIONS) || brackets.after(in.index() + 1) != Token.COLON) {
      return true;
    }
    // In "x ? a?[0] : b" the colon is spoken for.
    return in.peek(2) != Token.CLOSE_BRACKET
        && !hasColons(in.index(), colonsAwaitedHere() + 1, Token.COMMA);
  }

  /** Counts the awaited colons that are not outside the brackets around the cursor. */
  private int colonsAwaitedHere() {
    int count = 0;
    int inner = in.index();
    for (AwaitedColon awaited = awaitedColon; awaited != null; awaited = awaited.outer()) {
      int at = awaited.from();
      while (at >= 0 && at < inner) {
        at = (opens(in.search(at)) ? brackets.partnerOf(at) : at) + 1;
      }
      if (at != inner) {
        break;
      }
      inner = awaited.from();
      count++;
    }
    return count;
  }

  private static boolean opens(Token kind) {
    return kind == Token.OPEN_PAREN || kind == Token.OPEN_BRACKET || kind == Token.OPEN_BRACE;
  }

  /** Tells whether {@code var (a, b)} starts here, and is no call. */
  public boolean atDeconstruction() {
    if (in.peek(1) != Token.OPEN_PAREN || !in.atContextual("var") || !in.has(Feature.TUPLES)) {
      return false;
    }
    Token next = brackets.after(in.index() + 1);
    return next == Token.ASSIGN || next == Token.IN;
  }

  /** Tells whether a tuple's element declares variables. A first one needs a comma after it. */
  public boolean atDeclaredElement(boolean isFirst) {
    int end;
    if (in.peek(1) == Token.OPEN_PAREN && in.atContextual("var")) {
      end = brackets.partnerOf(in.index() + 1);
    } else {
      end = types.endOfType(in.index());
      if (in.kindAt(end) != Token.NAME) {
        return false;
      }
    }
    return in.kindAt(end + 1) == Token.COMMA
        || (in.kindAt(end + 1) == Token.CLOSE_PAREN && !isFirst);
  }
}
