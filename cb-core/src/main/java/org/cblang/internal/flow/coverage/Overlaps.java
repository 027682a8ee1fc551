package org.cblang.internal.flow.coverage;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.bound.BoundEvaluationPattern;
import org.cblang.internal.bound.BoundPattern;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.source.Span;

/**
 * Finds where an element counted from a list's start is one counted from its end. At the one length
 * where they meet, each test of the first, or of a part of it, gives the same answer for the
 * second.
 */
final class Overlaps {
  private final Map<Variable, Map<Object, Variable>> parts = new LinkedHashMap<>();
  private final Map<Variable, List<BoundPattern>> tests = new HashMap<>();
  private final Set<BoundPattern> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private boolean countsFromEnd;

  void notePart(Variable whole, Object part, Variable result) {
    parts.putIfAbsent(whole, new LinkedHashMap<>());
    partsOf(whole).put(part, result);
    countsFromEnd |=
        part instanceof BoundEvaluationPattern.Element element && element.length() != null;
  }

  void noteTest(Variable subject, BoundPattern test) {
    if (seen.add(test)) {
      tests.putIfAbsent(subject, new ArrayList<>());
      Objects.requireNonNull(tests.get(subject)).add(test);
    }
  }

  /** Returns what holds of every input. */
  List<Formula> facts(Subjects subjects, WorkMeter meter, Span place) {
    List<Formula> facts = new ArrayList<>();
    for (Map<Object, Variable> siblings :
        countsFromEnd ? parts.values() : List.<Map<Object, Variable>>of()) {
      for (Map.Entry<Object, Variable> last : siblings.entrySet()) {
        if (last.getKey() instanceof BoundEvaluationPattern.Element fromEnd
            && fromEnd.length() != null) {
          for (Map.Entry<Object, Variable> first : siblings.entrySet()) {
            meter.charge(1, place);
            if (first.getKey() instanceof BoundEvaluationPattern.Element fromStart
                && fromStart.length() == null
                && fromStart.list().equals(fromEnd.list())) {
              BigInteger meeting =
                  BigInteger.valueOf(fromStart.distance() + (long) fromEnd.distance());
              Formula apart =
                  new Formula.IsAmong(
                      Formula.TRUE, fromEnd.length(), ValueSet.of(meeting, meeting), false);
              equate(first.getValue(), last.getValue(), apart, subjects, facts);
            }
          }
        }
      }
    }
    return facts;
  }

  private void equate(
      Variable one, Variable other, Formula unless, Subjects subjects, List<Formula> facts) {
    for (BoundPattern test : tests.getOrDefault(one, List.of())) {
      Formula ofOne = subjects.test(test, one);
      Formula ofOther = subjects.test(test, other);
      facts.add(Formula.Junction.of(false, List.of(unless, ofOne.negate(), ofOther)));
      facts.add(Formula.Junction.of(false, List.of(unless, ofOne, ofOther.negate())));
    }
    for (Map.Entry<Object, Variable> part : partsOf(one).entrySet()) {
      Variable twin = partsOf(other).get(part.getKey());
      if (twin != null) {
        equate(part.getValue(), twin, unless, subjects, facts);
      }
    }
  }

  private Map<Object, Variable> partsOf(Variable whole) {
    return parts.getOrDefault(whole, Map.of());
  }
}
