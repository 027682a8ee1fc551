package org.cblang.internal.parse;

import org.jspecify.annotations.Nullable;

/**
 * The words that a lexer has met lately. A repeated word then costs no new string and no keyword
 * look-up, and the checker's maps find it by identity. A clash simply replaces the older word, so
 * no choice of names can make this slow.
 */
final class Words {
  private static final int SLOTS = 256;

  private final Lexer lexer;
  private final @Nullable String[] words = new String[SLOTS];
  private final Token[] kinds = new Token[SLOTS];

  Words(Lexer lexer) {
    this.lexer = lexer;
  }

  /** Emits the name or keyword that runs from {@code start} to the current offset. */
  void emit(Characters in, int start) {
    int length = in.offset - start;
    int hash = 0;
    for (int at = start; at < in.offset; at++) {
      hash = hash * 31 + in.chars[at];
    }
    int slot = hash & (SLOTS - 1);
    String word = words[slot];
    if (word == null || word.length() != length || !in.text.startsWith(word, start)) {
      word = in.textFrom(start);
      words[slot] = word;
      kinds[slot] = lexer.classify(word);
    }
    in.emit(kinds[slot], start, word);
  }
}
