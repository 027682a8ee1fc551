package org.cblang.internal.parse.csharp.lookahead;

import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Token;
import org.cblang.language.Feature;

/** Tells declarations from expressions, and from each other. */
public final class Declarations {
  private final Cursor in;
  private final Lookahead ahead;

  Declarations(Cursor in, Lookahead ahead) {
    this.in = in;
    this.ahead = ahead;
  }

  /**
   * Tells whether a declaration starts here: a type, and then something that is not an operator.
   */
  public boolean atVariable() {
    int start = in.index();
    if (!in.at(Token.NAME) && !in.at(Token.OPEN_PAREN)) {
      return in.peek().builtinType() != null && in.peek(1) != Token.DOT;
    }
    int end = ahead.types.endOfType(start);
    if (end == TypeScanner.NO_TYPE) {
      return false;
    }
    int name = in.kindAt(end) == Token.QUESTION ? end + 1 : end;
    if (!ahead.isName(name)
        || (in.has(Feature.QUERIES) && ahead.atQuery())
        || endsInDanglingDot(start, end)) {
      return false;
    }
    if (in.kindAt(name - 1) == Token.QUESTION) {
      return followsDeclaredName(name + 1) && !ahead.hasColon(name - 1);
    }
    // "a.b c)" is more likely a call that lacks its parenthesis.
    return in.peek(1) != Token.DOT
        || in.has(Feature.QUALIFIED_NAMES)
        || followsDeclaredName(end + 1);
  }

  /** Tells {@code order.} with a declaration on the next line from a type that spans lines. */
  private boolean endsInDanglingDot(int start, int end) {
    for (int dot = start + 1; in.kindAt(dot) == Token.DOT && dot < end; dot += 2) {
      if (in.startsLine(dot + 1)) {
        return in.isContextual(dot + 1, "var")
            || (Character.isLowerCase(in.word().charAt(0))
                && in.spanOf(dot + 1).column() <= in.span().column());
      }
    }
    return false;
  }

  /** Tells whether the name after a dot is rather the start of a declaration on a new line. */
  public boolean atVariableAfterDot() {
    Token next = in.peek(1);
    if ((next != Token.NAME && next != Token.LESS && next != Token.OPEN_BRACKET)
        || !in.atLineStart()) {
      return false;
    }
    int end = ahead.types.endOfType(in.index());
    return ahead.isName(end)
        && !in.startsLine(end)
        && (in.kindAt(end + 1) == Token.ASSIGN || in.kindAt(end + 1) == Token.SEMICOLON);
  }

  private boolean followsDeclaredName(int token) {
    Token kind = in.kindAt(token);
    return kind == Token.ASSIGN || kind == Token.SEMICOLON || kind == Token.COMMA;
  }

  /** Tells whether a type, a name and parameters start at a token. */
  public boolean isMethod(int start) {
    int name = ahead.types.endOfType(start);
    if (in.kindAt(name) != Token.NAME) {
      return false;
    }
    int opening =
        in.kindAt(name + 1) == Token.LESS && in.has(Feature.GENERICS)
            ? ahead.types.endOfList(name + 1)
            : name + 1;
    if (in.kindAt(opening) != Token.OPEN_PAREN) {
      return false;
    }
    if (in.kindAt(name - 1) != Token.QUESTION) {
      return true;
    }
    // Only a body tells "A? F() { }" from "a ? F() : b".
    int body = ahead.brackets.partnerOf(opening) + 1;
    return in.kindAt(body) == Token.OPEN_BRACE
        || in.kindAt(body) == Token.ARROW
        || in.isContextual(body, "where");
  }

  /** Tells a {@code using} statement or declaration from a directive. */
  public boolean atUsingStatement() {
    return in.peek(1) == Token.OPEN_PAREN
        || (in.has(Feature.GENERAL_STATEMENTS)
            && in.kindAt(ahead.types.endOfType(in.index() + 1)) == Token.NAME
            && !in.startsLine(ahead.types.endOfType(in.index() + 1)));
  }

  public boolean atUsingDirective() {
    return in.at(Token.USING)
        ? !atUsingStatement()
        : in.peek(1) == Token.USING && in.atContextual("global") && in.has(Feature.NAMESPACES);
  }

  /**
   * Tells whether a token is {@code partial}, {@code required} or {@code file}, and no type's name.
   */
  public boolean isContextualModifier(int token) {
    return (in.isContextual(token, "partial")
            || in.isContextual(token, "required")
            || in.isContextual(token, "file"))
        && in.has(Feature.GENERAL_MEMBERS)
        && startsDeclaration(token + 1);
  }

  /** Tells whether a token is a modifier that is only there to be refused. */
  public boolean isOmittedModifier(int token) {
    Token next = in.kindAt(token + 1);
    if (in.kindAt(token) == Token.OMITTED_KEYWORD) {
      String word = in.wordAt(token);
      return "extern".equals(word) || "unsafe".equals(word) || "volatile".equals(word);
    }
    if (in.isContextual(token, "async")) {
      return next == Token.CLASS
          || next == Token.VOID
          || (in.context.isModern && startsDeclaration(token + 1));
    }
    return in.isContextual(token, "partial")
        && (next == Token.CLASS || next == Token.VOID)
        && !in.has(Feature.GENERAL_MEMBERS);
  }

  /** Tells whether the rest of a declaration starts at a token, after one of its modifiers. */
  private boolean startsDeclaration(int token) {
    return switch (in.kindAt(token)) {
      case CLASS,
          INTERFACE,
          STRUCT,
          ENUM,
          PUBLIC,
          PRIVATE,
          PROTECTED,
          INTERNAL,
          STATIC,
          READONLY,
          VIRTUAL,
          OVERRIDE,
          ABSTRACT,
          SEALED,
          NEW,
          REF ->
          true;
      case DELEGATE -> isType(token);
      case OPEN_PAREN -> in.kindAt(ahead.types.endOfType(token)) == Token.NAME;
      case NAME ->
          in.wordAt(ahead.types.endOfType(token)) != null
              && in.kindAt(ahead.types.endOfType(token)) != Token.IN;
      default -> in.kindAt(token).builtinType() != null;
    };
  }

  /** Tells whether a type's declaration starts at a token, after its modifiers. */
  public boolean isType(int token) {
    return switch (in.kindAt(token)) {
      case CLASS, INTERFACE, STRUCT, ENUM -> true;
      case DELEGATE ->
          in.kindAt(token + 1) == Token.OPEN_PAREN
              ? in.kindAt(ahead.types.endOfType(token + 1)) == Token.NAME
              : in.kindAt(token + 1) != Token.OPEN_BRACE;
      default -> isRecord(token);
    };
  }

  /** Tells whether a record's declaration starts at a token, and no member of a type named so. */
  public boolean isRecord(int token) {
    if (!in.isContextual(token, "record") || !in.has(Feature.RECORDS)) {
      return false;
    }
    Token next = in.kindAt(token + 1);
    if (next != Token.NAME) {
      return next == Token.CLASS || next == Token.STRUCT;
    }
    return switch (in.kindAt(token + 2)) {
      case LESS, COLON -> true;
      case OPEN_PAREN, OPEN_BRACE, SEMICOLON ->
          !ahead.isOwnName("record") && !looksLikeMember(token);
      default -> false;
    };
  }

  /**
   * A class named {@code record} may be in another source: then only the declaration's shape tells.
   */
  private boolean looksLikeMember(int record) {
    int opening =
        in.kindAt(record + 2) == Token.OPEN_PAREN
            ? ahead.brackets.partnerOf(record + 2) + 1
            : record + 2;
    Token before = in.kindAt(record - 1);
    if (before == Token.STATIC
        || before == Token.VIRTUAL
        || before == Token.OVERRIDE
        || before == Token.READONLY
        || in.kindAt(opening) == Token.ARROW) {
      return true;
    }
    if (in.kindAt(opening) != Token.OPEN_BRACE) {
      return false;
    }
    for (int at = opening + 1; at < ahead.brackets.partnerOf(opening); at++) {
      if (in.kindAt(at) == Token.RETURN
          || (at == opening + 1 && (in.isContextual(at, "get") || in.isContextual(at, "set")))) {
        return true;
      }
      at = in.kindAt(at) == Token.OPEN_BRACE ? ahead.brackets.partnerOf(at) : at;
    }
    return false;
  }

  public boolean atMisspelledClass() {
    return in.at(Token.NAME)
        && ahead.isName(in.index() + 1)
        && (in.peek(2) == Token.OPEN_BRACE || in.peek(2) == Token.COLON);
  }
}
