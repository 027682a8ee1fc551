package org.cblang.internal.library.regex.syntax;

/** Reads classes of characters: those in brackets, and the escapes that stand for one. */
final class ClassParser {
  private final PatternReader reader;
  private final boolean ignoresCase;
  private final boolean isEcmaScript;

  ClassParser(PatternReader reader, int options) {
    this.reader = reader;
    ignoresCase = (options & Options.IGNORE_CASE) != 0;
    isEcmaScript = (options & Options.ECMA_SCRIPT) != 0;
  }

  static boolean isClassLetter(int c) {
    return c != PatternReader.END && "dDwWsSpP".indexOf(c) >= 0;
  }

  /** Reads what follows the backslash of an escape such as {@code \d}. */
  CharSet escape() {
    CharSet.Builder set = new CharSet.Builder(reader.budget, ignoresCase);
    addEscape(set);
    return set.build();
  }

  // class = "[" [ "^" ] member { member } [ "-" class ] "]", read from after the first bracket
  CharSet brackets(int depth) {
    PatternParser.requireShallow(depth);
    CharSet.Builder set = new CharSet.Builder(reader.budget, ignoresCase);
    boolean negated = reader.accept('^');
    for (boolean first = true; first || !reader.accept(']'); first = false) {
      if (!first && atSubtraction()) {
        reader.moveTo(reader.position() + "-[".length());
        CharSet subtracted = brackets(depth + 1);
        if (!reader.accept(']')) {
          throw reader.mistake("A subtraction must come last in its class.");
        }
        return set.build(negated, subtracted);
      }
      addMember(set);
    }
    return set.build(negated, null);
  }

  private boolean atSubtraction() {
    return reader.peek() == '-' && reader.peek(1) == '[';
  }

  private boolean atClassEscape() {
    return reader.peek() == '\\' && isClassLetter(reader.peek(1));
  }

  private void addMember(CharSet.Builder set) {
    if (atClassEscape()) {
      reader.next();
      addEscape(set);
      return;
    }
    boolean isEscapedHyphen = reader.peek() == '\\' && reader.peek(1) == '-';
    char first = character();
    char last = first;
    if (!isEscapedHyphen && reader.peek(1) != ']' && !atSubtraction() && reader.accept('-')) {
      if (atClassEscape()) {
        throw reader.mistake("A range cannot end in a class.");
      }
      last = character();
      if (last < first) {
        throw reader.mistake("A range is in reverse order.");
      }
    }
    set.add(first, last);
  }

  private char character() {
    if (reader.peek() == PatternReader.END) {
      throw reader.mistake("A '[' is not closed.");
    }
    return reader.accept('\\') ? reader.escape(isEcmaScript) : reader.next();
  }

  private void addEscape(CharSet.Builder set) {
    char letter = reader.next();
    boolean outside = Character.isUpperCase(letter);
    char kind = Character.toLowerCase(letter);
    if (kind == 'p') {
      addNamed(set, outside);
    } else if (isEcmaScript) {
      set.addRanges(kind == 'd' ? "09" : kind == 'w' ? "09AZ__az" : "\t\r  ", outside);
    } else if (kind == 's') {
      set.addSpaces(outside);
    } else {
      set.addCategories(kind == 'd' ? CharSet.DIGITS : CharSet.WORD, outside);
    }
  }

  private void addNamed(CharSet.Builder set, boolean outside) {
    boolean opened = reader.accept('{');
    StringBuilder name = new StringBuilder(reader.word());
    while (reader.accept('-')) {
      name.append('-').append(reader.word());
    }
    if (!opened || !reader.accept('}')) {
      throw reader.mistake("\\p needs a name in braces.");
    }
    if (!UnicodeNames.add(reader.budget, set, name.toString(), outside)) {
      throw reader.mistake("No Unicode category or block has this name.");
    }
  }
}
