package org.cblang.internal.library.regex;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Allowance;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The matches in a text, which are searched for only as far as they are asked for. */
@Signature(
    "sealed class System.Text.RegularExpressions.MatchCollection : IList<Match>, IReadOnlyList<Match>, IList")
@SuppressWarnings("serial") // A list of the JDK's is written in its place.
public final class CbMatchCollection extends ResultList<CbMatch> {
  private final CbRegex regex;
  private final String input;
  private final int startat;
  private final Allowance limits;
  private final List<CbMatch> matches = new ArrayList<>();
  private boolean isComplete;

  CbMatchCollection(Budget budget, CbRegex regex, String input, int startat) {
    Costs.collection(budget);
    Costs.object(budget);
    this.regex = regex;
    this.input = input;
    this.startat = startat;
    limits = budget.allowance();
  }

  private boolean has(Budget budget, int index) {
    while (!isComplete && matches.size() <= index) {
      CbMatch next =
          matches.isEmpty()
              ? regex.Match(budget, input, startat)
              : matches.get(matches.size() - 1).NextMatch(budget);
      if (next.get_Success()) {
        matches.add(next);
      } else {
        isComplete = true;
      }
    }
    return index < matches.size();
  }

  /** When the host asks later, the search has the limits of the call that made this. */
  private boolean hasForJava(int index) {
    if (isComplete || index < matches.size()) {
      return index < matches.size();
    }
    Budget budget = limits.enter();
    long opened = budget.open();
    try {
      return has(budget, index);
    } finally {
      budget.close(opened);
    }
  }

  @Override
  public int get_Count(Budget budget) {
    has(budget, Integer.MAX_VALUE);
    return matches.size();
  }

  @Override
  public CbMatch get_Item(Budget budget, int i) {
    has(budget, i);
    return matches.get(Require.index(i, matches.size(), "i"));
  }

  @Override
  @Signature("void CopyTo(Match[] array, int arrayIndex)")
  public void copyItems(Budget budget, @Nullable Object array, int arrayIndex) {
    super.copyItems(budget, array, arrayIndex);
  }

  @Override
  public RuntimeType itemType() {
    return RuntimeType.of(CbMatch.class);
  }

  @Override
  public int size() {
    hasForJava(Integer.MAX_VALUE);
    return matches.size();
  }

  @Override
  public Iterator<CbMatch> iterator() {
    return new Iterator<>() {
      private int next;

      @Override
      public boolean hasNext() {
        return hasForJava(next);
      }

      @Override
      public CbMatch next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return matches.get(next++);
      }
    };
  }
}
