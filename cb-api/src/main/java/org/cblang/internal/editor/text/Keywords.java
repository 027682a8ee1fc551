package org.cblang.internal.editor.text;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the keywords that the grammar allows at a place, by trying each on the dialect's parser. So
 * a dialect's features, and a host's choice of them, need no second description.
 */
public final class Keywords {
  /**
   * Each keyword, and ways to go on after it. '#' stands for the word itself, and '~' for the
   * ending that a name would get there.
   */
  private static final String[] RESERVED = {
    "bool byte char decimal double float int long object sbyte short string uint ulong ushort | #~ | # x; | # x = 1; | #.x~ | #.x(); | # x~ | # x() {} | # x = 1; x; x++) {}",
    "void | # x() {} | # {}",
    "true false null True False default | #~",
    "default | #: break;",
    "this base self | #.x~ | #.x(); | #() {}",
    "this ref out in params | # x~ | # int x~",
    "new | # x()~ | # x(); | # int x; | #() {}",
    "typeof sizeof | #(int)~",
    "checked unchecked | #(1)~ | # {}",
    "is as | # x~",
    "and or | # x~",
    "not | # x~",
    "input print | #()~ | #(1);",
    "if elif while | # (x) {} | # (x);",
    "else finally | # {}",
    "catch | # {}",
    "try | # {} finally {}",
    "do | # {} while (x);",
    "for | # (x = 1; x; x++) {} | # (x = 1; x; x = 1) {} | # (int x = 1; x; set x = 1) {} | # x := 1; x; x := 1 {}",
    "foreach | # (int x in x) {}",
    "switch | # (x) { case 1: break; } | # { _ => 1 }~",
    "case | # 1: break; | # 1;",
    "break continue return | #;",
    "throw goto | # x; | # x~",
    "set | # x = 1;",
    "using | # x; | # (x) {}",
    "namespace interface struct enum | # x {}",
    "class | # x {} | # x { public int x; } | # {}",
    "delegate | # void x(); | # {}~",
    "event | # x x;",
    "operator | # +(x x) => x;",
    "implicit explicit | # operator x(x x) => x;",
    "const | # int x = 1; | # x: int = 1;",
    "var | # x: int;",
    "func | # x(): void {}",
    "constructor | #() {}",
    "public private protected internal static | # void x() {} | # virtual void x() {} | # static void x() {} | # class x {} | # get; | # x;",
    "virtual override | # void x() {}",
    "abstract sealed | # void x(); | # override void x() {} | # class x {}",
    "struct | #~",
    "readonly volatile | # int x; | # int x = 1; | # struct x {}"
  };

  /** The words that are names anywhere else. One fits only where another name would not. */
  private static final String[] CONTEXTUAL = {
    "from | # x in x select 1~",
    "select | # 1~",
    "where orderby | # 1 select 1~",
    "where | # x : x {}",
    "let | # x = 1 select 1~",
    "group | # 1 by 1~",
    "join | # x in x on 1 equals 1 select 1~",
    "on | # 1 equals 1 select 1~",
    "equals | # 1 select 1~",
    "by | # 1~",
    "into | # x select 1~",
    "ascending descending | # select 1~",
    "when | # true: break; | # true => 1, | # (true) {}",
    "and or not | # 1~",
    "with | # {}~",
    "yield | # return 1;",
    "get set init add remove | # {} | #; }",
    "record | # class x {}",
    "partial file | # class x {}",
    "required | # public int x;",
    "global | # using x;"
  };

  private static final String NONSENSE = "= = =";

  private static final List<Trial> TRIALS = trials();

  private record Trial(String word, boolean isContextual, List<String> continuations) {}

  private final TextParser texts;
  private final Draft draft;

  /** The offset in the prefix from which an error counts against what is tried. */
  private int blameFrom;

  /** Whether the line before is unfinished, so that a word may carry it on or start afresh. */
  private final boolean lacksSemicolon;

  public Keywords(TextParser texts, Draft draft) {
    this.texts = texts;
    this.draft = draft;
    OpenPrefix prefix = draft.prefix();
    int gap = prefix.text.stripTrailing().length();
    lacksSemicolon =
        canAsk()
            && gap > 0
            && gap < prefix.fresh()
            && texts.read(prefix.text + "x").hasErrorIn(gap, gap + 1);
    blameFrom = lacksSemicolon ? gap : prefix.fresh();
  }

  private static List<Trial> trials() {
    List<Trial> trials = new ArrayList<>();
    for (String[] table : List.of(RESERVED, CONTEXTUAL)) {
      for (String row : table) {
        List<String> cells = Splitter.on(" | ").splitToList(row);
        for (String word : Splitter.on(' ').split(cells.get(0))) {
          trials.add(new Trial(word, table == CONTEXTUAL, cells.subList(1, cells.size())));
        }
      }
    }
    return List.copyOf(trials);
  }

  public Set<String> fitting() {
    Set<String> words = new HashSet<>();
    if (!canAsk()) {
      return words;
    }
    // A parser that takes this has failed earlier, and then a keyword must cure that to count.
    if (accepts(NONSENSE, "")) {
      blameFrom = 0;
    }

    for (Trial trial : TRIALS) {
      if (trial.isContextual != draft.parsed().isKeyword(trial.word)
          && !words.contains(trial.word)
          && fits(trial)) {
        words.add(trial.word);
      }
    }
    return words;
  }

  /** Tells whether a variable's declaration may start at the place. */
  public boolean mayDeclare() {
    return canAsk()
        && (accepts("# x = 1;", "int") || accepts("# x~", "int") || accepts("# x in x) {}", "int"));
  }

  private boolean canAsk() {
    return draft.parsed().hasTokens() && draft.prefix().isShort();
  }

  private boolean fits(Trial trial) {
    for (String continuation : trial.continuations) {
      if (accepts(continuation, trial.word)
          && !(trial.isContextual && accepts(continuation, "x"))) {
        return true;
      }
    }
    return false;
  }

  private boolean accepts(String continuation, String word) {
    String prefix = draft.prefix().text;
    return accepts(prefix, blameFrom, continuation, word)
        || (lacksSemicolon && accepts(prefix + ";", prefix.length() + 1, continuation, word));
  }

  private boolean accepts(String before, int from, String continuation, String word) {
    boolean endsAsAName = continuation.endsWith("~");
    String written = before + continuation.replace("#", word).replace("~", "");
    ParsedText parsed = texts.read(written + (endsAsAName ? draft.endings().all() : "\n"));
    // A missing token is reported at the end of the one before it.
    return !parsed.hasErrorIn(from, written.length() + (endsAsAName ? 1 : 0));
  }
}
