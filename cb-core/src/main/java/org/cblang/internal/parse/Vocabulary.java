package org.cblang.internal.parse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A language's keywords and symbols. It is filled once, and only read after that. */
public final class Vocabulary {
  private static final int ASCII = 128;

  private final Map<String, Token> keywords = new HashMap<>();

  /** For each first character, the symbols that start with it, longest first. */
  private final Token[][] symbols = new Token[ASCII][0];

  /** Takes the tokens' usual spellings, separated by spaces. */
  public Vocabulary(String spellings) {
    String padded = " " + spellings + " ";
    for (Token token : Token.values()) {
      if (token.text.isEmpty() || !padded.contains(" " + token.text + " ")) {
        continue;
      }
      if (Character.isLetter(token.text.charAt(0))) {
        keywords.put(token.text, token);
      } else {
        addSymbol(token);
      }
    }
  }

  /** Adds keywords that are not their token's usual spelling. */
  public Vocabulary with(Token token, String... words) {
    for (String word : words) {
      keywords.put(word, token);
    }
    return this;
  }

  /** Returns the word's keyword, or {@code NAME}. */
  public Token classify(String word) {
    return keywords.getOrDefault(word, Token.NAME);
  }

  /** Returns the longest symbol at an offset, or null. */
  public @Nullable Token symbolAt(String text, int offset) {
    char first = text.charAt(offset);
    if (first < ASCII) {
      for (Token symbol : symbols[first]) {
        if (symbol.text.length() == 1 || text.startsWith(symbol.text, offset)) {
          return symbol;
        }
      }
    }
    return null;
  }

  private void addSymbol(Token symbol) {
    char first = symbol.text.charAt(0);
    Token[] row = Arrays.copyOf(symbols[first], symbols[first].length + 1);
    int at = row.length - 1;
    for (; at > 0 && row[at - 1].text.length() < symbol.text.length(); at--) {
      row[at] = row[at - 1];
    }
    row[at] = symbol;
    symbols[first] = row;
  }
}
