package org.cblang.internal.editor.text;

import java.util.List;
import org.cblang.internal.parse.Token;
import org.cblang.source.Source;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** A source with a word at the cursor, and the ways to make the code around that word parse. */
public final class Draft {
  /**
   * Stands for a name that is being typed. Every dialect's lexer takes it, and no one declares it.
   */
  public static final String PLACEHOLDER = "Zq0cursor";

  private final TextParser texts;
  private final Source original;
  private final int start;
  private final int end;
  private final RepairedText whole;
  private final ParsedText text;

  /** The token that the word is. */
  private final int token;

  private final List<Brackets.Pair> around;
  private @Nullable OpenPrefix prefix;
  private @Nullable Endings endings;

  private Draft(TextParser texts, RepairedText whole, int start, int end) {
    this.texts = texts;
    this.original = whole.original();
    this.start = start;
    this.end = end;
    this.whole = whole;
    this.text = whole.parsed();
    this.token = text.tokenAt(start);
    this.around = Brackets.around(text, token + 1);
  }

  /** Keeps the token that runs from {@code start} to {@code end}. */
  public static Draft keeping(TextParser texts, ParsedText text, int start, int end) {
    return new Draft(
            texts, new RepairedText(text.source, text, text.source.text().length()), start, end)
        .withHolesClosed();
  }

  /** Puts the placeholder in the place of the text from {@code start} to {@code end}. */
  public static Draft replacing(TextParser texts, Source source, int start, int end) {
    String rest = source.text().substring(end);
    Source changed =
        Source.of(source.name(), source.text().substring(0, start) + PLACEHOLDER + rest);
    return new Draft(
            texts,
            new RepairedText(source, texts.read(changed), rest.length()),
            start,
            start + PLACEHOLDER.length())
        .withHolesClosed();
  }

  /**
   * After an open hole of an interpolated string, quotes pair up wrongly and tokens mean nothing.
   */
  private Draft withHolesClosed() {
    StringBuilder closers = new StringBuilder();
    int needed = 0;
    for (Brackets.Pair pair : around) {
      closers.append(Endings.closer(text, pair.open()));
      if (text.kind(pair.open()) == Token.INTERPOLATION_START
          && pair.close() == Brackets.UNCLOSED) {
        needed = closers.length();
      }
    }
    if (needed == 0 || !isWord()) {
      return this;
    }
    int lineEnd = text.source.offsetOf(text.source.lineOf(end), Integer.MAX_VALUE);
    return new Draft(texts, spliced(closers.substring(0, needed), lineEnd), start, end);
  }

  /** Tells whether the word is a token, and no part of a comment or a literal. */
  public boolean isWord() {
    return !text.hasTokens() || (text.start(token) == start && text.end(token) == end);
  }

  public ParsedText parsed() {
    return text;
  }

  public int token() {
    return token;
  }

  public List<Brackets.Pair> brackets() {
    return around;
  }

  public Span wordIn(RepairedText repaired) {
    return repaired.at(start, end);
  }

  /**
   * Returns a text whose tree has the word, with as much of what follows as could be kept; null if
   * the code before the word is too broken.
   */
  public @Nullable RepairedText repair() {
    // The next line's first word would make a declaration of a name that stands alone.
    boolean runsOn =
        text.startsLine(token + 1) && Character.isJavaIdentifierStart(firstCharacter(token + 1));
    boolean isBeingTyped = text.source.text().startsWith(PLACEHOLDER, start);
    if (!text.hasTokens() || (!(runsOn && isBeingTyped) && holds(whole))) {
      return whole;
    }
    int level = resumedLevel();
    RepairedText repaired = cut(level, nextStatement(level));
    if (!holds(repaired) && level < around.size()) {
      repaired = cut(level, around.get(level).close());
    }
    if (!holds(repaired)) {
      repaired = spliced(keptCall() + endings().all(), text.source.text().length());
    }
    return holds(repaired) ? repaired : holds(whole) ? whole : null;
  }

  private char firstCharacter(int of) {
    return text.isAssumed(of) ? ' ' : text.source.text().charAt(text.start(of));
  }

  private boolean holds(RepairedText repaired) {
    return repaired.parsed().holds(wordIn(repaired));
  }

  /** Returns the innermost braces that are closed, as are all around them; or else the source. */
  private int resumedLevel() {
    int level = around.size();
    for (int i = around.size() - 1; i >= 0 && around.get(i).close() != Brackets.UNCLOSED; i--) {
      level = text.kind(around.get(i).open()) == Token.OPEN_BRACE ? i : level;
    }
    return level;
  }

  /** Finds the first line after the word that is directly in a level, or the level's end. */
  private int nextStatement(int level) {
    int limit = level < around.size() ? around.get(level).close() : Integer.MAX_VALUE;
    int indent = level == 0 ? Integer.MAX_VALUE : text.indent(around.get(level - 1).open());
    int next = token + 1;
    for (Brackets.Pair inner : around.subList(0, level)) {
      next = Math.max(next, inner.close() + 1);
    }
    for (int depth = 0; next < limit && text.kind(next) != Token.END; next++) {
      if (depth == 0
          && text.startsLine(next)
          && text.indent(next) <= indent
          && text.kind(next) != Token.OPEN_BRACE) {
        break;
      }
      depth = Math.max(0, depth + Brackets.step(text.kind(next)));
    }
    return next;
  }

  private RepairedText cut(int level, int resumed) {
    int from = text.start(resumed);
    // A line keeps its indentation, by which the parser finds a missing brace.
    return spliced(
        keptCall() + endings().within(level) + "\n",
        text.startsLine(resumed) ? Math.max(end, text.end(resumed - 1)) : from);
  }

  private RepairedText spliced(String inserted, int resumed) {
    String all = text.source.text();
    Source changed =
        Source.of(original.name(), all.substring(0, end) + inserted + all.substring(resumed));
    return new RepairedText(
        original, texts.read(changed), Math.min(whole.tail(), all.length() - resumed));
  }

  OpenPrefix prefix() {
    if (prefix == null) {
      // A word that is a bracket has changed what is open, and so is a part of the prefix.
      prefix =
          isBracket()
              ? new OpenPrefix(text, around, token + 1, end)
              : new OpenPrefix(text, around, token, start);
    }
    return prefix;
  }

  Endings endings() {
    if (endings == null) {
      endings =
          new Endings(
              texts, text, around, prefix(), isBracket() ? "" : text.text(token) + keptCall());
    }
    return endings;
  }

  /** A name before arguments may mean something else than it does alone. */
  private String keptCall() {
    return text.kind(token) == Token.NAME
            && text.kind(token + 1) == Token.OPEN_PAREN
            && text.end(token) == text.start(token + 1)
        ? "()"
        : "";
  }

  private boolean isBracket() {
    return Brackets.step(text.kind(token)) != 0;
  }
}
