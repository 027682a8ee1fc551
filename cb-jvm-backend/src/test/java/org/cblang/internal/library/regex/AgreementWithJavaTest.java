package org.cblang.internal.library.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cblang.internal.runtime.Budget.NONE;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Holds the engine's shortcuts against the JDK's engine, on random patterns that mean the same in
 * both languages: no loop over what may be empty, and only look-behinds of one length.
 */
class AgreementWithJavaTest {
  private static final List<String> SINGLES =
      List.of("a", "b", "c", "é", "-", "1", ".", "[ab]", "[^a]", "[aé]", "\\d", "\\s", "\\n");
  private static final List<String> QUANTIFIERS = List.of("*", "+", "?", "{2}", "{0,2}", "{2,}");
  private static final List<String> ANCHORS = List.of("^", "$", "\\z", "(?m:$)", "\\b", "\\B");

  private final Random random = new Random(1);

  @Test
  void findsTheSameMatches() {
    for (int round = 0; round < 20_000; round++) {
      String pattern = choice(2, false);
      Pattern java = Pattern.compile(pattern, Pattern.UNIX_LINES | Pattern.UNICODE_CHARACTER_CLASS);
      for (int texts = 0; texts < 3; texts++) {
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(10), 0, 10).forEach(i -> text.append("aaabbcé-1\n".charAt(i)));
        assertThat(
                new CbRegex(NONE, pattern)
                    .Matches(NONE, text.toString()).stream()
                        .map(match -> match.start + ".." + match.end)
                        .toList())
            .as("/%s/ on '%s'", pattern, text)
            .isEqualTo(
                java.matcher(text)
                    .results()
                    .map(match -> match.start() + ".." + match.end())
                    .toList());
      }
    }
  }

  private String choice(int depth, boolean mustTake) {
    StringBuilder branch = new StringBuilder();
    int parts = 1 + random.nextInt(3);
    int taking = mustTake ? random.nextInt(parts) : -1;
    for (int i = 0; i < parts; i++) {
      branch.append(i == taking ? pick(SINGLES) : part(depth));
    }
    return random.nextInt(4) == 0 ? branch + "|" + choice(depth, mustTake) : branch.toString();
  }

  private String part(int depth) {
    String quantifier = pick(QUANTIFIERS) + (random.nextInt(3) == 0 ? "?" : "");
    return switch (random.nextInt(depth == 0 ? 6 : 10)) {
      case 0 -> pick(ANCHORS);
      case 1, 2 -> pick(SINGLES);
      case 3, 4, 5 -> pick(SINGLES) + quantifier;
      case 6 -> pick(List.of("(", "(?>", "(?=", "(?!")) + choice(depth - 1, false) + ")";
      case 7 -> pick(List.of("(?<=", "(?<!")) + pick(SINGLES) + pick(SINGLES) + ")";
      default -> pick(List.of("(", "(?:", "(?>")) + choice(depth - 1, true) + ")" + quantifier;
    };
  }

  private String pick(List<String> from) {
    return from.get(random.nextInt(from.size()));
  }
}
