package org.cblang.internal.library.regex;

import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.library.regex.engine.Program;
import org.cblang.internal.library.regex.engine.Search;
import org.cblang.internal.library.regex.engine.Subject;
import org.cblang.internal.library.regex.syntax.GroupTable;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.library.time.CbTimeSpan;
import org.cblang.internal.library.time.Ticks;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A pattern with its options. */
@Signature("class System.Text.RegularExpressions.Regex")
public class CbRegex {

  public static final CbTimeSpan InfiniteMatchTimeout = new CbTimeSpan(-Ticks.PER_MILLISECOND);

  private final String pattern;
  private final CbRegexOptions options;
  private final CbTimeSpan matchTimeout;
  private final Program program;
  private final Subject.@Nullable Timeout timeout;

  public CbRegex(Budget budget, String pattern) {
    this(budget, pattern, CbRegexOptions.None);
  }

  public CbRegex(Budget budget, String pattern, CbRegexOptions options) {
    this(budget, pattern, options, InfiniteMatchTimeout);
  }

  public CbRegex(Budget budget, String pattern, CbRegexOptions options, CbTimeSpan matchTimeout) {
    this.pattern = Require.notNull(pattern, "pattern");
    this.options = options;
    this.matchTimeout = matchTimeout;
    long ticks = matchTimeout.get_Ticks();
    boolean isInfinite = ticks == -Ticks.PER_MILLISECOND;
    if (!isInfinite && (ticks <= 0 || ticks / Ticks.PER_MILLISECOND >= Integer.MAX_VALUE)) {
      throw new CbArgumentOutOfRangeException("matchTimeout");
    }
    program = Program.of(budget, pattern, options.checkedBits());
    timeout = isInfinite ? null : new Deadline();
  }

  private final class Deadline implements Subject.Timeout {
    @Override
    public long nanos() {
      return matchTimeout.get_Ticks() * Ticks.NANOS;
    }

    @Override
    public RuntimeException exceeded(String text) {
      return new CbRegexMatchTimeoutException(text, pattern, matchTimeout);
    }
  }

  final GroupTable groups() {
    return program.groups();
  }

  final Search search(Budget budget, String input, int begin, int end, boolean wantsCaptures) {
    return new Search(budget, program, input, begin, end, timeout, wantsCaptures);
  }

  /** Prepares to search the whole of an argument, from a position that is checked here. */
  final Search search(Budget budget, String input, int startat, boolean wantsCaptures) {
    Require.position(startat, Require.notNull(input, "input").length(), "startat");
    return search(budget, input, 0, input.length(), wantsCaptures);
  }

  public CbRegexOptions get_Options() {
    return options;
  }

  public CbTimeSpan get_MatchTimeout() {
    return matchTimeout;
  }

  public boolean get_RightToLeft() {
    return false;
  }

  public String[] GetGroupNames(Budget budget) {
    Costs.slots(budget, groups().size());
    String[] names = new String[groups().size()];
    for (int place = 0; place < names.length; place++) {
      names[place] = groups().name(place);
    }
    return names;
  }

  public int[] GetGroupNumbers(Budget budget) {
    Costs.slots(budget, groups().size());
    int[] numbers = new int[groups().size()];
    for (int place = 0; place < numbers.length; place++) {
      numbers[place] = groups().number(place);
    }
    return numbers;
  }

  public String GroupNameFromNumber(int i) {
    int place = groups().placeOf(i);
    return place < 0 ? "" : groups().name(place);
  }

  public int GroupNumberFromName(Budget budget, String name) {
    Costs.compare(budget, name);
    int place = groups().placeOf(Require.notNull(name, "name"));
    return place < 0 ? -1 : groups().number(place);
  }

  public boolean IsMatch(Budget budget, String input) {
    return IsMatch(budget, input, 0);
  }

  public boolean IsMatch(Budget budget, String input, int startat) {
    return search(budget, input, startat, false).find(startat, false);
  }

  public int Count(Budget budget, String input) {
    Search search = search(budget, input, 0, false);
    int count = 0;
    for (boolean found = search.find(0, false); found; found = search.findNext()) {
      count++;
    }
    return count;
  }

  public CbMatch Match(Budget budget, String input) {
    return Match(budget, input, 0);
  }

  public CbMatch Match(Budget budget, String input, int startat) {
    Search search = search(budget, input, startat, true);
    return search.find(startat, false) ? new CbMatch(budget, this, search) : CbMatch.get_Empty();
  }

  /** Anchors and look-arounds see only this part of the text. */
  public CbMatch Match(Budget budget, String input, int beginning, int length) {
    Require.span(beginning, length, Require.notNull(input, "input").length());
    Search search = search(budget, input, beginning, beginning + length, true);
    return search.find(beginning, false) ? new CbMatch(budget, this, search) : CbMatch.get_Empty();
  }

  public CbMatchCollection Matches(Budget budget, String input) {
    return Matches(budget, input, 0);
  }

  public CbMatchCollection Matches(Budget budget, String input, int startat) {
    Require.position(startat, Require.notNull(input, "input").length(), "startat");
    return new CbMatchCollection(budget, this, input, startat);
  }

  @Signature("string Replace(string input, string replacement, int count = -1, int startat = 0)")
  public String replace(Budget budget, String input, String replacement, int count, int startat) {
    Require.notNull(input, "input");
    Replacement template =
        new Replacement(budget, groups(), Require.notNull(replacement, "replacement"));
    return Rewrites.replace(budget, this, input, template, null, count, startat);
  }

  @Signature(
      "string Replace(string input, MatchEvaluator evaluator, int count = -1, int startat = 0)")
  public String replace(Budget budget, String input, Delegate1 evaluator, int count, int startat) {
    Require.notNull(input, "input");
    return Rewrites.replace(
        budget, this, input, null, Require.notNull(evaluator, "evaluator"), count, startat);
  }

  public String[] Split(Budget budget, String input) {
    return split(budget, input, 0, 0);
  }

  @Signature("string[] Split(string input, int count, int startat = 0)")
  public String[] split(Budget budget, String input, int count, int startat) {
    return Rewrites.split(budget, this, input, count, startat);
  }

  @Override
  public String toString() {
    return pattern;
  }
}
