package org.cblang.internal.parse;

import org.jspecify.annotations.Nullable;

/**
 * The words that a lexer has met lately. A repeated word then costs no new string and no keyword
 * look-up, and the checker's maps find it by identity. A clash simply replaces the older word, so
 * no choice of names can make this slow.
 */
final class Words {
  static final int SLOTS = 256;

  /** A word, and its keyword or {@code NAME}. */
  record Word(String text, Token kind) {}

  private final Vocabulary vocabulary;
  private final @Nullable Word[] words;

  Words(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
    this.words = vocabulary.seededWords();
  }

  static int slotOf(int hash) {
    return hash & (SLOTS - 1);
  }

  /** Returns the word that runs from {@code start} to the current offset. */
  Word read(Characters in, int start) {
    int hash = 0;
    for (int at = start; at < in.offset; at++) {
      hash = hash * 31 + in.chars[at];
    }
    Word word = words[slotOf(hash)];
    if (word == null
        || word.text().length() != in.offset - start
        || !Characters.matches(in.chars, start, word.text())) {
      String text = in.textFrom(start);
      word = new Word(text, vocabulary.classify(text));
      words[slotOf(hash)] = word;
    }
    return word;
  }
}
