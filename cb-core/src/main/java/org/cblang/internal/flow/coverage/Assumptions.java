package org.cblang.internal.flow.coverage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** What one line of the search for an example has assumed of the input so far. */
final class Assumptions {
  private static final long UNITS_PER_RANGE = 4;

  private final Subjects subjects;
  private final WorkMeter meter;
  private final Span place;

  /** Whether to consider only values that are not null and, if of an enum, have a name. */
  private final boolean isOrdinary;

  private final Map<Variable, ValueSet> values = new HashMap<>();
  private final Map<Variable, Known> types = new HashMap<>();

  /** A list of the type tests that were assumed of one value. */
  private record Known(Formula.HasType test, @Nullable Known next) {}

  Assumptions(Subjects subjects, WorkMeter meter, Span place, boolean isOrdinary) {
    this.subjects = subjects;
    this.meter = meter;
    this.place = place;
    this.isOrdinary = isOrdinary;
  }

  Assumptions copy() {
    meter.charge(1 + values.size() + types.size(), place);
    Assumptions copy = new Assumptions(subjects, meter, place, isOrdinary);
    copy.values.putAll(values);
    copy.types.putAll(types);
    return copy;
  }

  /** Returns the temporaries of whose values something was assumed. */
  Set<Variable> compared() {
    return values.keySet();
  }

  ValueSet valuesOf(Variable subject) {
    ValueSet assumed = values.get(subject);
    return assumed != null ? assumed : subjects.domainOf(subject, isOrdinary);
  }

  /** Assumes a test that is still open, and whose premise holds. */
  void assume(Formula.Test test) {
    if (test instanceof Formula.IsAmong among) {
      ValueSet before = valuesOf(among.subject());
      ValueSet after =
          among.holds() ? before.intersection(among.values()) : before.minus(among.values());
      meter.charge(UNITS_PER_RANGE * (before.ranges() + after.ranges()), place);
      values.put(among.subject(), after);
    } else if (test instanceof Formula.HasType typed) {
      types.put(typed.subject(), new Known(typed, types.get(typed.subject())));
    }
  }

  /** Returns what is still open of a formula. */
  Formula simplify(Formula formula) {
    if (formula instanceof Formula.Junction junction) {
      List<Formula> parts = new ArrayList<>(junction.parts().size());
      for (Formula part : junction.parts()) {
        Formula open = simplify(part);
        if (Formula.is(open, !junction.isAnd())) {
          return open;
        }
        parts.add(open);
      }
      return Formula.Junction.of(junction.isAnd(), parts);
    }
    Formula.Test test = (Formula.Test) formula;
    Boolean answer =
        test instanceof Formula.IsAmong among ? answer(among) : answer((Formula.HasType) test);
    return answer == null ? test : answer == test.holds() ? Formula.TRUE : Formula.FALSE;
  }

  private @Nullable Boolean answer(Formula.IsAmong test) {
    Formula premise = simplify(test.premise());
    ValueSet possible = valuesOf(test.subject());
    meter.charge(Math.min(possible.ranges(), test.values().ranges()), place);
    if (Formula.is(premise, false) || !possible.intersects(test.values())) {
      return false;
    }
    boolean isSure = Formula.is(premise, true) && test.values().containsAll(possible);
    return isSure ? Boolean.TRUE : null;
  }

  private @Nullable Boolean answer(Formula.HasType test) {
    Type tested = test.type();
    if (isOrdinary && tested == BuiltinType.OBJECT) {
      return true;
    }
    int seen = 0;
    Boolean answer = null;
    for (Known known = types.get(test.subject());
        known != null && answer == null;
        known = known.next) {
      seen++;
      answer = answer(known.test, tested);
    }
    meter.charge(seen, place);
    return answer;
  }

  private @Nullable Boolean answer(Formula.HasType known, Type tested) {
    TypeRelations relations = subjects.relations;
    if (!known.holds()) {
      boolean isRuledOut =
          known.type() == BuiltinType.OBJECT || relations.isAlways(tested, known.type());
      return isRuledOut ? Boolean.FALSE : null;
    }
    if (tested == BuiltinType.OBJECT || relations.isAlways(known.type(), tested)) {
      return true;
    }
    return relations.mayBe(known.type(), tested) ? null : Boolean.FALSE;
  }
}
