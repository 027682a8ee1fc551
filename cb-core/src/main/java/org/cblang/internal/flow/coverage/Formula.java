package org.cblang.internal.flow.coverage;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.bound.Variable;
import org.cblang.symbol.Type;

/** A condition on the input and its parts. Only tests are negated. */
interface Formula {
  Formula TRUE = new Junction(true, List.of());
  Formula FALSE = new Junction(false, List.of());

  Formula negate();

  /** A condition that has no parts, and asks whether a question's answer is {@code holds}. */
  interface Test extends Formula {
    boolean holds();
  }

  /**
   * Whether a value is not null and has a type. For {@code object}, that is whether it is not null.
   */
  record HasType(Variable subject, Type type, boolean holds) implements Test {
    @Override
    public Formula negate() {
      return new HasType(subject, type, !holds);
    }
  }

  /**
   * Whether a value is among some constants.
   *
   * @param premise what must hold for there to be such a value at all
   */
  record IsAmong(Formula premise, Variable subject, ValueSet values, boolean holds)
      implements Test {
    @Override
    public Formula negate() {
      return new IsAmong(premise, subject, values, !holds);
    }
  }

  /** All, or any, of some conditions. */
  record Junction(boolean isAnd, List<Formula> parts) implements Formula {
    /** Joins conditions, leaving out those that decide nothing. */
    static Formula of(boolean isAnd, List<Formula> parts) {
      List<Formula> kept = new ArrayList<>(parts.size());
      for (Formula part : parts) {
        if (part instanceof Junction inner && inner.isAnd == isAnd) {
          kept.addAll(inner.parts);
        } else if (is(part, !isAnd)) {
          return part;
        } else {
          kept.add(part);
        }
      }
      return kept.size() == 1 ? kept.get(0) : new Junction(isAnd, kept);
    }

    @Override
    public Formula negate() {
      List<Formula> negated = new ArrayList<>(parts.size());
      for (Formula part : parts) {
        negated.add(part.negate());
      }
      return new Junction(!isAnd, negated);
    }
  }

  /** Tells whether a formula is plainly true, or plainly false. */
  static boolean is(Formula formula, boolean value) {
    return formula instanceof Junction junction
        && junction.isAnd == value
        && junction.parts.isEmpty();
  }
}
