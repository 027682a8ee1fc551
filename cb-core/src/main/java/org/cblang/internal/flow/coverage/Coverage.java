package org.cblang.internal.flow.coverage;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundPattern;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The values that the cases of one switch have taken so far. */
public final class Coverage {
  private final Variable input;
  private final Subjects subjects;
  private final WorkMeter meter;

  /** What must hold of a value that is left. */
  private final List<Formula> remaining = new ArrayList<>();

  /**
   * The constants that cases took of each temporary. Each set is part of a formula, and grows in
   * it.
   */
  private final Map<Variable, ValueSet> taken = new HashMap<>();

  public Coverage(Variable input, TypeRelations relations, WorkMeter meter) {
    this.input = input;
    this.subjects = new Subjects(relations);
    this.meter = meter;
  }

  /** Tells whether a pattern matches any value that is left. */
  public boolean admits(BoundPattern pattern) {
    List<Formula> conditions = new ArrayList<>(remaining.size() + 1);
    conditions.add(subjects.formulaOf(pattern));
    conditions.addAll(remaining);
    return find(conditions, pattern.span(), false) != null;
  }

  /** Takes away the values that a pattern matches. */
  public void take(BoundPattern pattern) {
    Formula formula = subjects.formulaOf(pattern);
    if (formula instanceof Formula.IsAmong among && among.holds()) {
      ValueSet earlier = taken.putIfAbsent(among.subject(), among.values());
      if (earlier != null) {
        earlier.addAll(among.values());
        return;
      }
    }
    // What takes everything goes first, to end each search at once.
    remaining.add(Formula.is(formula, true) ? 0 : remaining.size(), formula.negate());
  }

  public boolean isExhaustive(Span place) {
    return find(remaining, place, false) == null;
  }

  /**
   * Looks for a value that the author forgot: one that is left, and has no null and no unnamed enum
   * value in it.
   *
   * @return null if there is none, and "" if it is not easily written
   */
  public @Nullable String forgottenValue(Span place) {
    List<Formula> conditions = new ArrayList<>(remaining);
    conditions.addAll(subjects.sealedTypes());
    Assumptions example = find(conditions, place, true);
    if (example == null) {
      return null;
    }
    for (Variable subject : example.compared()) {
      if (subject.type().equals(TypeFacts.withoutNullable(input.type()))
          && subjects.originalOf(subject).equals(input)) {
        return spell(example.valuesOf(subject).sample(), subject.type());
      }
    }
    return "";
  }

  private String spell(BigInteger number, Type type) {
    for (BoundExpression member : subjects.relations.namedValues(type)) {
      FieldInfo field =
          member instanceof BoundField read ? read.field() : ((BoundConstant) member).field();
      if (field != null && subjects.numbering.numberOf(member).equals(number)) {
        return type + "." + field.name();
      }
    }
    if (type == BuiltinType.BOOL) {
      return Boolean.toString(number.signum() > 0);
    }
    return Numbers.isIntegral(type) && type != BuiltinType.CHAR ? number.toString() : "";
  }

  private @Nullable Assumptions find(List<Formula> conditions, Span place, boolean isOrdinary) {
    List<Formula> all = new ArrayList<>(conditions);
    all.addAll(subjects.overlaps.facts(subjects, meter, place));
    return new Search(meter, place).find(new Assumptions(subjects, meter, place, isOrdinary), all);
  }
}
