package org.cblang.internal.parse;

import java.util.Locale;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;

/** What all lexers do alike: white space, comments, symbols, and characters that fit nowhere. */
public abstract class Lexer {
  private static final char ESCAPE = 0x1B;

  private boolean hasColourCodes;
  protected final ParseContext context;
  protected final Characters in;
  private final Vocabulary vocabulary;
  private final Words words;

  protected Lexer(ParseContext context, Vocabulary vocabulary) {
    this.context = context;
    this.in = new Characters(context);
    this.vocabulary = vocabulary;
    this.words = new Words(vocabulary);
  }

  /** Scans what starts with {@code first}, which is neither plain white space nor a comment. */
  protected abstract void scanToken(char first);

  /** Returns the problem that the language has in place of a general one. */
  protected SyntaxProblem inOwnWords(SyntaxProblem problem) {
    return problem;
  }

  public final Tokens scan() {
    int lastEnd = 0;
    while (in.skipWhiteSpace()) {
      char c = in.peek();
      if (c == '/' && in.peek(1) == '/') {
        in.skipLine();
      } else if (c == '/' && in.peek(1) == '*') {
        blockComment();
      } else {
        scanToken(c);
        lastEnd = in.offset;
      }
    }
    // "Unexpected end" is best shown where the code stops, not below the blank lines after it.
    in.tokens.add(Token.END, lastEnd, lastEnd, null);
    context.scanned(in.tokens, vocabulary);
    return in.tokens;
  }

  /** Emits the name or keyword that runs from {@code start} to here. */
  protected final void emitWord(int start) {
    Words.Word word = words.read(in, start);
    Token kind = word.kind();
    if (kind.feature != null && !context.has(kind.feature)) {
      kind = kind.builtinType() == null ? Token.OMITTED_KEYWORD : Token.OMITTED_TYPE;
    }
    in.emit(kind, start, word.text());
  }

  protected final void scanSymbol() {
    int start = in.offset;
    Token symbol = vocabulary.symbolAt(in.chars, start);
    if (symbol == null) {
      strayCharacter();
    } else {
      in.offset += symbol.text.length();
      in.emit(symbol, start, null);
    }
  }

  private void blockComment() {
    int start = in.offset;
    boolean nests = context.has(Feature.NESTED_COMMENTS);
    boolean warned = false;
    int depth = 1;
    in.offset += 2;
    while (depth > 0 && !in.atEnd()) {
      if (in.peek() == '*' && in.peek(1) == '/') {
        depth--;
        in.offset += 2;
      } else if (nests && in.peek() == '/' && in.peek(1) == '*') {
        depth++;
        in.offset += 2;
        if (!warned) {
          warned = true;
          context.report(SyntaxProblem.NESTED_COMMENT, in.spanFrom(in.offset - 2));
        }
      } else {
        in.offset++;
      }
    }
    if (depth > 0 && !context.keepsBrokenTrees) {
      context.report(inOwnWords(SyntaxProblem.UNCLOSED_COMMENT), context.span(start, start + 2));
      // The comment has swallowed the rest, so whatever is missing there would be a cascade.
      throw new AbandonedSource();
    }
  }

  private void strayCharacter() {
    int start = in.offset;
    int stray = in.text.codePointAt(start);
    boolean undecodable = in.reportIfUndecodable();
    in.offset += Character.charCount(stray);
    LookAlike lookAlike = LookAlike.of(stray);
    if (undecodable) {
      in.emit(Token.INVALID, start, null);
    } else if (stray == ESCAPE && in.peek() == '[') {
      colourCode(start);
    } else if (lookAlike == null) {
      in.reject(start, inOwnWords(SyntaxProblem.STRAY_CHARACTER), describe(stray));
    } else {
      lookAlike(lookAlike, start, stray);
    }
  }

  /** Text that was copied from a terminal is full of these, so only the first is reported. */
  private void colourCode(int start) {
    in.offset++;
    while ((in.peek() >= '0' && in.peek() <= '9') || in.peek() == ';') {
      in.offset++;
    }
    in.accept('m');
    if (!hasColourCodes) {
      hasColourCodes = true;
      context.reportWithHint(
          inOwnWords(SyntaxProblem.STRAY_CHARACTER),
          in.spanFrom(start),
          "this is a terminal's colour code; save the source as plain text",
          describe(ESCAPE));
    }
  }

  /** Reports a look-alike, then reads it as what was meant so that it causes no second error. */
  private void lookAlike(LookAlike kind, int start, int character) {
    String found = kind.description + " " + describe(character);
    SyntaxProblem problem = inOwnWords(SyntaxProblem.TYPOGRAPHIC_CHARACTER);
    String hint =
        problem == SyntaxProblem.TYPOGRAPHIC_CHARACTER
            ? null
            : "this is a typographic " + found + "; type a plain " + kind.plain;
    boolean holdsText =
        kind == LookAlike.SINGLE_QUOTE
            && context.isModern
            && LookAlike.of(in.peek(1)) != kind
            && in.peek(1) != '\'';
    context.reportWithHint(problem, in.spanFrom(start), hint, found, holdsText ? "\"" : kind.plain);
    if (kind == LookAlike.DASH) {
      in.emit(Token.MINUS, start, null);
    } else if (kind == LookAlike.DOUBLE_QUOTE || kind == LookAlike.SINGLE_QUOTE) {
      boolean closed = false;
      while (!closed && !in.atLineEnd()) {
        char c = in.text.charAt(in.offset++);
        closed = c == kind.plain.charAt(0) || LookAlike.of(c) == kind;
      }
      in.emit(Token.INVALID, start, null);
    }
  }

  private static String describe(int character) {
    if (character > ' ' && character < 0x7F) {
      return "'" + (char) character + "'";
    }
    String code = String.format(Locale.ROOT, "U+%04X", character);
    return Character.isLetterOrDigit(character)
        ? "'" + Character.toString(character) + "' (" + code + ")"
        : "(" + code + ")";
  }
}
