package org.cblang.internal.library.regex;

import org.cblang.internal.exception.CbNotSupportedException;
import org.cblang.internal.library.regex.engine.Captures;
import org.cblang.internal.library.regex.engine.Search;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The result of one search. */
@Signature("class System.Text.RegularExpressions.Match")
public final class CbMatch extends CbGroup {
  private static final CbMatch EMPTY = new CbMatch();

  /** The pattern, the part of the text that it searched, and what it captured. */
  record Found(CbRegex regex, int begin, int end, Captures captures) {}

  private final @Nullable Found found;
  private @Nullable CbGroupCollection groups;

  private CbMatch() {
    super(Budget.NONE, "", 0, 0, false);
    found = null;
  }

  CbMatch(Budget budget, CbRegex regex, Search search) {
    super(budget, search.text(), search.matchStart(), search.matchEnd(), true);
    Costs.object(budget);
    found = new Found(regex, search.begin(), search.end(), search.captures().copy(budget));
  }

  public static CbMatch get_Empty() {
    return EMPTY;
  }

  public CbGroupCollection get_Groups(Budget budget) {
    CbGroupCollection known = groups;
    if (known == null) {
      groups = known = new CbGroupCollection(budget, this, found);
    }
    return known;
  }

  public CbMatch NextMatch(Budget budget) {
    if (found == null) {
      return this;
    }
    Search search = found.regex().search(budget, text, found.begin(), found.end(), true);
    return search.find(end, start == end) ? new CbMatch(budget, found.regex(), search) : EMPTY;
  }

  public String Result(Budget budget, String replacement) {
    Require.notNull(replacement, "replacement");
    if (found == null) {
      throw new CbNotSupportedException("Result cannot be called on a failed Match.");
    }
    ChargedText out = new ChargedText(budget);
    new Replacement(budget, found.regex().groups(), replacement)
        .appendTo(out, text, start, end, found.captures());
    return out.toString();
  }
}
