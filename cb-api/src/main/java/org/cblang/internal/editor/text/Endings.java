package org.cblang.internal.editor.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.parse.Token;

/**
 * Finds what ends each construct that is open at a place. No grammar is written down here: endings
 * are tried on the parser, from the innermost bracket outward, until it takes one.
 */
final class Endings {
  /** What an unfinished construct of any dialect may still need, likeliest first. */
  private static final List<String> PARTS =
      List.of(
          "",
          "()",
          " x",
          " = x",
          " := x",
          ": x",
          " => x",
          " select x",
          " by x",
          " in x",
          " x in x",
          " equals x select x",
          " on x equals x select x",
          " x in x select x",
          " x = x",
          ": break",
          "> x",
          ">()",
          ">> x",
          ">>()",
          " while (x)",
          " catch",
          " x()",
          ";",
          "; x++",
          "; x; x++",
          " x;;",
          "; set x = x",
          "; x; set x = x",
          "; x := x",
          " := x; x; x := x",
          ": int",
          "[0]",
          ", x");

  private static final List<String> AFTER_WORD = List.of(";", ",", "", " {}");
  private static final List<String> ELSEWHERE = List.of("", ";", " {}");

  /** The levels further out get their usual endings, so that depth does not multiply the work. */
  private static final int MAX_SEARCHED = 12;

  private final TextParser texts;
  private final List<String> closers = new ArrayList<>();

  /** What comes before the closer of each level. The last level is the source, which has none. */
  private final List<String> fillers = new ArrayList<>();

  /** {@code word} follows the prefix. */
  Endings(
      TextParser texts,
      ParsedText text,
      List<Brackets.Pair> around,
      OpenPrefix prefix,
      String word) {
    this.texts = texts;
    for (Brackets.Pair pair : around) {
      closers.add(closer(text, pair.open()));
    }
    closers.add("");
    for (int level = 0; level < closers.size(); level++) {
      boolean holdsStatements =
          level == around.size() || text.kind(around.get(level).open()) == Token.OPEN_BRACE;
      boolean followsBlock =
          level > 0 && text.kind(around.get(level - 1).open()) == Token.OPEN_BRACE;
      fillers.add(holdsStatements && !followsBlock ? ";" : "");
    }
    String start = prefix.text + word;
    for (int level = 0;
        level < Math.min(closers.size(), MAX_SEARCHED) && prefix.isShort();
        level++) {
      choose(start, level, level == 0 ? prefix.fresh() : start.length() + closing(level).length());
    }
  }

  static String closer(ParsedText text, int open) {
    String opener = text.text(open);
    return switch (text.kind(open)) {
      case HOLE_START -> "}".repeat(opener.length());
      case INTERPOLATION_START ->
          "\"".repeat(Math.max(1, opener.lastIndexOf('"') - opener.indexOf('"') + 1));
      default -> Objects.requireNonNull(Brackets.closerOf(text.kind(open))).text;
    };
  }

  private void choose(String start, int level, int from) {
    if (!tryFillers(start, level, from) && level + 1 < fillers.size()) {
      // The parentheses may hold the parameters of a local function, which must have a body.
      String next = fillers.set(level + 1, " {}");
      if (!tryFillers(start, level, from)) {
        fillers.set(level + 1, next);
      }
    }
  }

  /**
   * Takes the first filler that leaves no error, or else the fewest, of those that draw none
   * themselves.
   */
  private boolean tryFillers(String start, int level, int from) {
    String usual = fillers.get(level);
    String best = usual;
    int fewest = Integer.MAX_VALUE;
    for (int i = 0; i < PARTS.size() && fewest > 0; i++) {
      for (String end : usual.isEmpty() ? ELSEWHERE : AFTER_WORD) {
        fillers.set(level, PARTS.get(i) + end);
        int to =
            level == closers.size() - 1
                ? Integer.MAX_VALUE
                : start.length() + closing(level + 1).length();
        ParsedText parsed = texts.read(start + all());
        // What a construct lacks at its end may be blamed on its start.
        int earlier = parsed.errorsBefore(from);
        if (!parsed.hasErrorIn(from, to) && earlier < fewest) {
          best = fillers.get(level);
          fewest = earlier;
        }
        if (fewest == 0) {
          break;
        }
      }
    }
    fillers.set(level, best);
    return fewest < Integer.MAX_VALUE;
  }

  /** Returns the text that closes the innermost levels. */
  private String closing(int levels) {
    StringBuilder text = new StringBuilder();
    for (int level = 0; level < levels; level++) {
      text.append(fillers.get(level)).append(closers.get(level));
    }
    return text.toString();
  }

  /** Returns the text that closes all inside a level, and ends the statement that holds that. */
  String within(int level) {
    return closing(level) + fillers.get(level);
  }

  String all() {
    return closing(closers.size());
  }
}
