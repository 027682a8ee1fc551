package org.cblang.internal.flow.coverage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Looks for an input that meets some conditions, by assuming each open test in turn and taking it
 * back if that fails. The problem is NP-complete, so all work is charged.
 */
final class Search {

  private record Line(Assumptions assumed, List<Formula> conditions) {}

  private final ArrayDeque<Line> untried = new ArrayDeque<>();
  private final WorkMeter meter;
  private final Span place;

  Search(WorkMeter meter, Span place) {
    this.meter = meter;
    this.place = place;
  }

  /** Returns assumptions under which all conditions hold; null if there are none. */
  @Nullable Assumptions find(Assumptions start, List<Formula> conditions) {
    untried.push(new Line(start, conditions));
    while (!untried.isEmpty()) {
      Line line = untried.pop();
      if (follow(line.assumed, line.conditions)) {
        return line.assumed;
      }
    }
    return null;
  }

  private boolean follow(Assumptions assumed, List<Formula> conditions) {
    List<Formula> open = conditions;
    while (!open.isEmpty()) {
      List<Formula> rest = new ArrayList<>();
      boolean learned = false;
      for (Formula condition : open) {
        meter.charge(sizeOf(condition), place);
        Formula simple = assumed.simplify(condition);
        if (Formula.is(simple, false)) {

          return false;
        }
        learned |= learn(assumed, simple, rest);
      }

      open = rest;
      if (!learned && !open.isEmpty()) {
        guess(assumed, open);
      }
    }
    return true;
  }

  /**
   * Assumes what a condition leaves no choice about, keeps the rest, and tells whether there was
   * any.
   */
  private static boolean learn(Assumptions assumed, Formula condition, List<Formula> rest) {
    if (condition instanceof Formula.Junction all && all.isAnd()) {
      boolean learned = false;
      for (Formula part : all.parts()) {
        learned |= learn(assumed, learned ? assumed.simplify(part) : part, rest);
      }
      return learned;
    }
    if (condition instanceof Formula.Test test) {
      Formula.Test first = firstTest(assumed, test);
      boolean needsPremise = test instanceof Formula.IsAmong && first instanceof Formula.HasType;
      if (!needsPremise || test.holds()) {
        if (needsPremise) {
          assumed.assume(first);
        }
        assumed.assume(test);
        return true;
      }
    }
    rest.add(condition);
    return false;
  }

  /** Takes a test from the shortest condition, which is the soonest to fail. */
  private void guess(Assumptions assumed, List<Formula> open) {
    Formula shortest = open.get(0);
    int least = Integer.MAX_VALUE;
    for (Formula condition : open) {
      int size = sizeOf(condition);
      shortest = size < least ? condition : shortest;
      least = Math.min(least, size);
    }
    Formula.Test test = firstTest(assumed, shortest);
    Assumptions otherwise = assumed.copy();
    otherwise.assume((Formula.Test) test.negate());
    untried.push(new Line(otherwise, open));
    assumed.assume(test);
  }

  private static Formula.Test firstTest(Assumptions assumed, Formula open) {
    if (open instanceof Formula.Junction junction) {
      return firstTest(assumed, junction.parts().get(0));
    }
    return open instanceof Formula.IsAmong among
            && assumed.simplify(among.premise()) instanceof Formula.Test premise
        ? premise
        : (Formula.Test) open;
  }

  private static int sizeOf(Formula formula) {
    int size = 1;
    if (formula instanceof Formula.Junction junction) {
      for (Formula part : junction.parts()) {
        size += sizeOf(part);
      }
    }
    return size;
  }
}
