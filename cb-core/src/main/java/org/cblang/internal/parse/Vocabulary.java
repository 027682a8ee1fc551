package org.cblang.internal.parse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.cblang.internal.parse.Words.Word;
import org.jspecify.annotations.Nullable;

/** A language's keywords and symbols. It is filled once, and only read after that. */
public final class Vocabulary {
  private static final int ASCII = 128;

  private final Map<String, Token> keywords = new HashMap<>();

  /** For each first character, the symbols that start with it, longest first. */
  private final Token[][] symbols = new Token[ASCII][0];

  private final @Nullable Token[] singles = new Token[ASCII];

  /** Which characters are the second of some symbol. */
  private final boolean[] continuations = new boolean[ASCII];

  private final @Nullable Word[] seeds = new Word[Words.SLOTS];

  /** Takes the tokens' usual spellings, separated by spaces. */
  public Vocabulary(String spellings) {
    String padded = " " + spellings + " ";
    for (Token token : Token.values()) {
      if (token.text.isEmpty() || !padded.contains(" " + token.text + " ")) {
        continue;
      }
      if (Character.isLetter(token.text.charAt(0))) {
        addKeyword(token.text, token);
      } else {
        addSymbol(token);
      }
    }
  }

  /** Adds keywords that are not their token's usual spelling. */
  public Vocabulary with(Token token, String... words) {
    for (String word : words) {
      addKeyword(word, token);
    }
    return this;
  }

  /** Returns the word's keyword, or {@code NAME}. */
  public Token classify(String word) {
    return keywords.getOrDefault(word, Token.NAME);
  }

  /** Returns the longest symbol at an offset, or null. */
  public @Nullable Token symbolAt(char[] text, int offset) {
    char first = text[offset];
    if (first >= ASCII) {
      return null;
    }
    // Most symbols are followed by a space or a name, and so cannot be longer.
    char second = offset + 1 < text.length ? text[offset + 1] : ' ';
    if (second >= ASCII || !continuations[second]) {
      return singles[first];
    }
    for (Token symbol : symbols[first]) {
      if (Characters.matches(text, offset, symbol.text)) {
        return symbol;
      }
    }
    return null;
  }

  /**
   * Returns a table for {@link Words} that already holds the keywords, but for those that clash.
   */
  @Nullable Word[] seededWords() {
    return seeds.clone();
  }

  private void addKeyword(String word, Token token) {
    keywords.put(word, token);
    seeds[Words.slotOf(word.hashCode())] = new Word(word, token);
  }

  private void addSymbol(Token symbol) {
    char first = symbol.text.charAt(0);
    if (symbol.text.length() == 1) {
      singles[first] = symbol;
    } else {
      continuations[symbol.text.charAt(1)] = true;
    }
    Token[] row = Arrays.copyOf(symbols[first], symbols[first].length + 1);
    int at = row.length - 1;
    for (; at > 0 && row[at - 1].text.length() < symbol.text.length(); at--) {
      row[at] = row[at - 1];
    }
    row[at] = symbol;
    symbols[first] = row;
  }
}
