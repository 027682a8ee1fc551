package org.cblang.internal.editor.text;

import java.util.BitSet;
import java.util.Objects;
import org.cblang.ast.AstWalker;
import org.cblang.ast.CompilationUnit;
import org.cblang.ast.ErrorMember;
import org.cblang.ast.ErrorStatement;
import org.cblang.ast.Member;
import org.cblang.ast.Statement;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.Tokens;
import org.cblang.internal.parse.Vocabulary;
import org.cblang.source.Source;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** A parsed text. A host's own grammar shows no tokens, and so its texts are never repaired. */
public final class ParsedText {
  public final Source source;
  public final CompilationUnit unit;
  private final @Nullable Tokens tokens;
  private final @Nullable Vocabulary vocabulary;

  /** The offsets at which errors start. */
  private final BitSet errors;

  ParsedText(
      Source source,
      CompilationUnit unit,
      @Nullable Tokens tokens,
      @Nullable Vocabulary vocabulary,
      BitSet errors) {
    this.source = source;
    this.unit = unit;
    this.tokens = tokens;
    this.vocabulary = vocabulary;
    this.errors = errors;
  }

  public boolean hasTokens() {
    return tokens != null;
  }

  public Token kind(int token) {
    return tokens == null ? Token.END : tokens.kind(token);
  }

  public int start(int token) {
    return kind(token) == Token.END
        ? source.text().length()
        : Objects.requireNonNull(tokens).start(token);
  }

  public int end(int token) {
    return kind(token) == Token.END
        ? source.text().length()
        : Objects.requireNonNull(tokens).end(token);
  }

  String text(int token) {
    return source.text().substring(start(token), end(token));
  }

  /** Returns the first token that ends after an offset. */
  public int tokenAt(int offset) {
    int low = 0;
    int high = tokens == null ? 0 : tokens.count() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (end(middle) > offset) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  boolean startsLine(int token) {
    return token == 0 || source.lineOf(end(token - 1)) != source.lineOf(start(token));
  }

  /** Returns the indentation of a token's line. */
  int indent(int token) {
    int line = source.offsetOf(source.lineOf(start(token)), 1);
    int at = line;
    while (at < start(token) && Character.isWhitespace(source.text().charAt(at))) {
      at++;
    }
    return at - line;
  }

  /** Tells whether the parser made up a brace, which then has no width. */
  boolean isAssumed(int token) {
    return start(token) == end(token);
  }

  public boolean isKeyword(String word) {
    return vocabulary != null && vocabulary.classify(word) != Token.NAME;
  }

  /** Tells whether the grammar has members and types at all. */
  public boolean hasDots() {
    return vocabulary == null || vocabulary.symbolAt(new char[] {'.'}, 0) != null;
  }

  int errorsBefore(int offset) {
    return errors.get(0, offset).cardinality();
  }

  boolean hasErrorIn(int start, int end) {
    int first = errors.nextSetBit(start);
    return first >= 0 && first < end;
  }

  /** Tells whether the tree has the code at a place, rather than an error node. */
  boolean holds(Span place) {
    ErrorFinder finder = new ErrorFinder(place);
    finder.walk(unit);
    return !finder.found;
  }

  private static final class ErrorFinder extends AstWalker {
    private final Span place;
    boolean found;

    ErrorFinder(Span place) {
      this.place = place;
    }

    @Override
    protected void visitMember(Member node) {
      if (node.span().contains(place)) {
        found |= node instanceof ErrorMember;
        super.visitMember(node);
      }
    }

    @Override
    protected void visitStatement(Statement node) {
      if (node.span().contains(place)) {
        found |= node instanceof ErrorStatement;
        super.visitStatement(node);
      }
    }
  }
}
