package org.cblang.internal.library.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.library.regex.engine.Captures;
import org.cblang.internal.library.regex.engine.Search;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.jspecify.annotations.Nullable;

/** Replaces matches, and splits at them. */
final class Rewrites {
  private Rewrites() {}

  /** Takes either a template or an evaluator. A count of -1 means all matches. */
  static String replace(
      Budget budget,
      CbRegex regex,
      String input,
      @Nullable Replacement template,
      @Nullable Delegate1 evaluator,
      int count,
      int startat) {
    if (count < -1) {
      throw new CbArgumentOutOfRangeException("count");
    }
    Search search =
        regex.search(budget, input, startat, template == null || template.hasSubstitutions());
    if (count == 0 || !search.find(startat, false)) {
      return input;
    }
    ChargedText out = new ChargedText(budget);
    int copied = 0;
    int replaced = 0;
    do {
      out.append(input, copied, search.matchStart());
      copied = search.matchEnd();
      if (template != null) {
        template.appendTo(out, input, search.matchStart(), copied, search.captures());
      } else if (Objects.requireNonNull(evaluator)
              .invoke(budget, new CbMatch(budget, regex, search))
          instanceof String text) {
        out.append(text, 0, text.length());
      }
    } while (++replaced != count && search.findNext());
    out.append(input, copied, input.length());
    return out.toString();
  }

  /**
   * What the groups capture comes between the parts, and does not count. A count of 0 means all.
   */
  static String[] split(Budget budget, CbRegex regex, String input, int count, int startat) {
    Search search = regex.search(budget, input, startat, true);
    List<String> parts = new ArrayList<>();
    int copied = 0;
    int made = 1;
    for (boolean found = Require.notNegative(count, "count") != 1 && search.find(startat, false);
        found;
        found = ++made != count && search.findNext()) {
      add(budget, parts, input, copied, search.matchStart());
      copied = search.matchEnd();
      Captures captures = search.captures();
      Costs.scan(budget, regex.groups().size());
      for (int group = 1; group < regex.groups().size(); group++) {
        int capture = captures.latest(group);
        if (capture != Captures.NONE) {
          add(budget, parts, input, captures.start(capture), captures.end(capture));
        }
      }
    }
    add(budget, parts, input, copied, input.length());
    return parts.toArray(new String[0]);
  }

  private static void add(Budget budget, List<String> parts, String input, int start, int end) {
    Costs.slots(budget, 1);
    Costs.text(budget, end - start);
    parts.add(input.substring(start, end));
  }
}
