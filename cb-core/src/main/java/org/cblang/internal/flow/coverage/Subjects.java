package org.cblang.internal.flow.coverage;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.bound.BoundComparisonPattern;
import org.cblang.internal.bound.BoundEvaluationPattern;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundLogicalPattern;
import org.cblang.internal.bound.BoundNotPattern;
import org.cblang.internal.bound.BoundNullPattern;
import org.cblang.internal.bound.BoundPattern;
import org.cblang.internal.bound.BoundTypePattern;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.TypeFacts;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The temporaries of one input's patterns, and the formulas that those patterns stand for. */
final class Subjects {
  final TypeRelations relations;
  final Overlaps overlaps = new Overlaps();
  final Numbering numbering = new Numbering();

  /** For a temporary that only narrows a value's type, the one that held the value first. */
  private final Map<Variable, Variable> originals = new HashMap<>();

  private final Map<Variable, ValueSet> domains = new HashMap<>();
  private final Map<Variable, ValueSet> namedValues = new HashMap<>();

  private final Set<Variable> typeTested = new LinkedHashSet<>();

  Subjects(TypeRelations relations) {
    this.relations = relations;
  }

  Variable originalOf(Variable subject) {
    return originals.getOrDefault(subject, subject);
  }

  /** Returns the values that a temporary can hold; of an enum's, perhaps just those with names. */
  ValueSet domainOf(Variable subject, boolean onlyNamed) {
    if (onlyNamed && !namedValues.containsKey(subject)) {
      ValueSet named = new ValueSet();
      for (BoundExpression member : relations.namedValues(subject.type())) {
        named.addAll(numbering.matching(Operator.EQUAL, member));
      }
      namedValues.put(subject, named.isEmpty() ? domainOf(subject, false) : named);
    } else if (!domains.containsKey(subject)) {
      domains.put(subject, Numbering.all(subject.type()));
    }
    return Objects.requireNonNull((onlyNamed ? namedValues : domains).get(subject));
  }

  /** Returns what sealed types say of the values whose types were tested. */
  List<Formula> sealedTypes() {
    List<Formula> facts = new ArrayList<>();
    for (Variable subject : typeTested) {
      List<Formula> alternatives = new ArrayList<>();
      for (Type permitted : relations.permittedSubtypes(subject.type())) {
        alternatives.add(new Formula.HasType(subject, permitted, true));
      }
      if (!alternatives.isEmpty()) {
        facts.add(Formula.Junction.of(false, alternatives));
      }
    }
    return facts;
  }

  Formula formulaOf(BoundPattern pattern) {
    return switch (pattern.kind()) {
      case NULL -> ownTest(pattern, ((BoundNullPattern) pattern).subject());
      case TYPE -> ownTest(pattern, ((BoundTypePattern) pattern).subject());
      case COMPARISON -> ownTest(pattern, ((BoundComparisonPattern) pattern).subject());
      case EVALUATION -> evaluation((BoundEvaluationPattern) pattern);
      case NOT -> formulaOf(((BoundNotPattern) pattern).negated()).negate();
      case LOGICAL -> logical((BoundLogicalPattern) pattern);
    };
  }

  private Formula hasType(Variable subject, Type type) {
    Variable original = originalOf(subject);
    if (type != BuiltinType.OBJECT && !relations.isAlways(original.type(), type)) {
      typeTested.add(original);
      return new Formula.HasType(original, type, true);
    }
    return TypeFacts.mayBeNull(original.type())
        ? new Formula.HasType(original, BuiltinType.OBJECT, true)
        : Formula.TRUE;
  }

  private Formula ownTest(BoundPattern test, Variable subject) {
    overlaps.noteTest(subject, test);
    return test(test, subject);
  }

  /** Applies a null, type or comparison pattern to a temporary, which need not be its own. */
  Formula test(BoundPattern test, Variable subject) {
    if (test instanceof BoundComparisonPattern comparison) {
      return new Formula.IsAmong(
          hasType(subject, subject.type()),
          subject,
          numbering.matching(comparison.operator(), comparison.value()),
          true);
    }
    return test instanceof BoundTypePattern typed
        ? hasType(subject, typed.tested())
        : hasType(subject, BuiltinType.OBJECT).negate();
  }

  private Formula evaluation(BoundEvaluationPattern pattern) {
    overlaps.notePart(pattern.source(), pattern.part(), pattern.result());
    if (pattern.purpose() == BoundEvaluationPattern.Purpose.NARROWING) {
      originals.put(pattern.result(), originalOf(pattern.source()));
    } else if (pattern.purpose() == BoundEvaluationPattern.Purpose.LENGTH) {
      domains.put(
          pattern.result(), ValueSet.of(BigInteger.ZERO, BigInteger.valueOf(Integer.MAX_VALUE)));
    }
    return Formula.TRUE;
  }

  /** Merges neighbouring tests of one value, so that a wide pattern stays a single set. */
  private Formula logical(BoundLogicalPattern pattern) {
    List<Formula> parts = new ArrayList<>();
    for (BoundPattern each : pattern.patterns()) {
      Formula part = formulaOf(each);
      Formula last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
      Formula merged =
          last != null && part instanceof Formula.IsAmong among
              ? merge(pattern.isAnd(), last, among)
              : null;
      if (merged != null) {
        parts.set(parts.size() - 1, merged);
      } else if (!Formula.is(part, pattern.isAnd())) {
        parts.add(part);
      }
    }
    return Formula.Junction.of(pattern.isAnd(), parts);
  }

  private static @Nullable Formula merge(boolean isAnd, Formula left, Formula.IsAmong right) {
    if (left instanceof Formula.HasType test) {
      return isAnd
              && test.holds()
              && right.holds()
              && right.premise() instanceof Formula.HasType premise
              && premise.subject().equals(test.subject())
              && premise.type().equals(test.type())
          ? right
          : null;
    }
    if (!(left instanceof Formula.IsAmong among)
        || !among.subject().equals(right.subject())
        || among.holds() != right.holds()) {
      return null;
    }
    if (isAnd != among.holds()) {
      among.values().addAll(right.values());
      return among;
    }
    return new Formula.IsAmong(
        among.premise(),
        among.subject(),
        among.values().intersection(right.values()),
        among.holds());
  }
}
