package org.cblang.internal.lower.control;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.bound.BoundArm;
import org.cblang.internal.bound.BoundAssignment;
import org.cblang.internal.bound.BoundBinary;
import org.cblang.internal.bound.BoundCase;
import org.cblang.internal.bound.BoundComparisonPattern;
import org.cblang.internal.bound.BoundConditional;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundConversion;
import org.cblang.internal.bound.BoundEvaluationPattern;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundInput;
import org.cblang.internal.bound.BoundIsNull;
import org.cblang.internal.bound.BoundIsPattern;
import org.cblang.internal.bound.BoundLogicalPattern;
import org.cblang.internal.bound.BoundNotPattern;
import org.cblang.internal.bound.BoundNullPattern;
import org.cblang.internal.bound.BoundPattern;
import org.cblang.internal.bound.BoundSequence;
import org.cblang.internal.bound.BoundSwitchExpression;
import org.cblang.internal.bound.BoundTypePattern;
import org.cblang.internal.bound.BoundTypeTest;
import org.cblang.internal.bound.BoundUnary;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.bound.Conversion;
import org.cblang.internal.bound.Overflow;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.TypeFacts;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Rewrites the patterns over one input as plain conditions. */
public final class Patterns {
  /** More arms than this are chosen by number, so that the tree stays shallow. */
  private static final int MAX_NESTED_ARMS = 12;

  private final Span span;
  private final List<Variable> temporaries;
  private final List<BoundExpression> setUp = new ArrayList<>();
  private final Set<Variable> members = new HashSet<>();

  /** For a member that several patterns need, whether it has been read. */
  private final Map<Variable, Variable> wasRead = new HashMap<>();

  public Patterns(BoundInput input) {
    span = input.span();
    temporaries = new ArrayList<>(input.temporaries());
    setUp.add(new BoundAssignment(span, input.variable().at(span), input.value()));
  }

  /** Rewrites a {@link BoundIsPattern} or a {@link BoundSwitchExpression}. */
  public static BoundExpression expand(BoundExpression node) {
    if (node instanceof BoundIsPattern test) {
      Patterns patterns = new Patterns(test.input());
      patterns.findRepeatedReads(test.pattern());
      return patterns.after(patterns.condition(test.pattern()));
    }
    BoundSwitchExpression choice = (BoundSwitchExpression) node;
    Patterns patterns = new Patterns(choice.input());
    for (BoundArm arm : choice.arms()) {
      patterns.findRepeatedReads(arm.label().pattern());
    }
    return patterns.after(patterns.arms(choice));
  }

  /** Returns the variables that the conditions use. */
  public List<Variable> temporaries() {
    return temporaries;
  }

  /** Returns what must run before the conditions. It evaluates the input. */
  public List<BoundExpression> setUp() {
    return setUp;
  }

  private BoundExpression after(BoundExpression value) {
    return new BoundSequence(value.span(), temporaries, setUp, value);
  }

  /** Must see every pattern before any becomes a condition. */
  public void findRepeatedReads(BoundPattern pattern) {
    if (pattern instanceof BoundLogicalPattern logical) {
      for (BoundPattern part : logical.patterns()) {
        findRepeatedReads(part);
      }
    } else if (pattern instanceof BoundNotPattern not) {
      findRepeatedReads(not.negated());
    } else if (pattern instanceof BoundEvaluationPattern read
        && read.purpose().readsMember()
        && !isLengthOfArray(read)
        && !members.add(read.result())
        && !wasRead.containsKey(read.result())) {
      wasRead.put(read.result(), temporary(truth(false)));
    }
  }

  /** That cannot change, and reading it again is cheaper than remembering whether it was read. */
  private static boolean isLengthOfArray(BoundEvaluationPattern read) {
    return read.purpose() == BoundEvaluationPattern.Purpose.LENGTH
        && read.source().type() instanceof ArrayType;
  }

  public BoundExpression anyOf(List<BoundCase> labels) {
    List<BoundExpression> conditions = new ArrayList<>(labels.size());
    for (BoundCase label : labels) {
      conditions.add(condition(label));
    }
    return join(false, conditions);
  }

  private BoundExpression condition(BoundCase label) {
    BoundExpression matches = condition(label.pattern());
    return label.guard() == null ? matches : join(true, List.of(matches, label.guard()));
  }

  private BoundExpression condition(BoundPattern pattern) {
    Span place = pattern.span();
    return switch (pattern.kind()) {
      case NULL -> new BoundIsNull(place, ((BoundNullPattern) pattern).subject().at(place));
      case TYPE ->
          new BoundTypeTest(
              place,
              ((BoundTypePattern) pattern).subject().at(place),
              ((BoundTypePattern) pattern).tested());
      case COMPARISON -> comparison((BoundComparisonPattern) pattern);
      case EVALUATION -> sequence(List.of(step((BoundEvaluationPattern) pattern)), truth(true));
      case NOT -> not(condition(((BoundNotPattern) pattern).negated()));
      case LOGICAL -> logical((BoundLogicalPattern) pattern);
    };
  }

  private BoundExpression logical(BoundLogicalPattern pattern) {
    List<BoundExpression> conditions = new ArrayList<>();
    List<BoundExpression> steps = new ArrayList<>();
    for (BoundPattern part : pattern.patterns()) {
      if (pattern.isAnd() && part instanceof BoundEvaluationPattern evaluation) {
        steps.add(step(evaluation));
      } else {
        conditions.add(sequence(List.copyOf(steps), condition(part)));
        steps.clear();
      }
    }
    if (!steps.isEmpty() || conditions.isEmpty()) {
      conditions.add(sequence(steps, truth(pattern.isAnd())));
    }
    return join(pattern.isAnd(), conditions);
  }

  private BoundExpression step(BoundEvaluationPattern pattern) {
    Variable done = wasRead.get(pattern.result());
    if (done == null) {
      return pattern.step();
    }
    BoundExpression read = sequence(List.of(pattern.step()), truth(true));
    return new BoundAssignment(span, done.at(span), join(false, List.of(done.at(span), read)));
  }

  private static BoundExpression comparison(BoundComparisonPattern pattern) {
    BoundExpression subject = pattern.subject().at(pattern.span());
    if (!(pattern.value() instanceof BoundConstant constant)) {
      return binary(subject, Operator.SAME, pattern.value());
    }
    Object value = constant.value();
    if (value instanceof Boolean expected) {
      return expected ? subject : not(subject);
    }
    if (Numbers.isReal(subject.type())
        && value instanceof Number real
        && Double.isNaN(real.doubleValue())) {
      return binary(subject, Operator.NOT_EQUAL, subject);
    }
    BoundExpression operand = promote(subject);
    return binary(
        operand,
        pattern.operator(),
        new BoundConstant(constant.span(), operand.type(), promote(value)));
  }

  /** Converts an enum or a narrow integer to a type that operators take. */
  static BoundExpression promote(BoundExpression value) {
    Type underlying = TypeFacts.enumUnderlying(value.type());
    if (underlying != null) {
      return promote(
          new BoundConversion(value.span(), underlying, Conversion.Kind.ENUM, value, false));
    }
    return Numbers.isIntegral(value.type()) && Numbers.bits(value.type()) < Integer.SIZE
        ? new BoundConversion(value.span(), BuiltinType.INT, Conversion.Kind.NUMERIC, value, false)
        : value;
  }

  /** Does the same to a constant. */
  static @Nullable Object promote(@Nullable Object constant) {
    if (constant instanceof Character letter) {
      return (int) letter;
    }
    return constant instanceof Byte || constant instanceof Short
        ? (Object) ((Number) constant).intValue()
        : constant;
  }

  private BoundExpression arms(BoundSwitchExpression node) {
    List<BoundExpression> conditions = new ArrayList<>();
    List<BoundExpression> values = new ArrayList<>();
    for (BoundArm arm : node.arms()) {
      conditions.add(condition(arm.label()));
      values.add(arm.value());
    }
    if (node.unmatched() != null) {
      values.add(node.unmatched());
    } else {
      // The last arm is sure to match, but its variables are still to be assigned.
      int last = values.size() - 1;
      values.set(last, sequence(List.of(conditions.remove(last)), values.get(last)));
    }
    if (conditions.size() > MAX_NESTED_ARMS) {
      return byNumber(node.type(), conditions, values);
    }
    BoundExpression rest = values.get(conditions.size());
    for (int i = conditions.size() - 1; i >= 0; i--) {
      rest = new BoundConditional(node.span(), node.type(), conditions.get(i), values.get(i), rest);
    }
    return rest;
  }

  private BoundExpression byNumber(
      Type type, List<BoundExpression> conditions, List<BoundExpression> values) {
    BoundVariable chosen = temporary(number(conditions.size())).at(span);
    List<BoundExpression> attempts = new ArrayList<>();
    for (BoundExpression condition : conditions) {
      BoundExpression choose = new BoundAssignment(span, chosen, number(attempts.size()));
      attempts.add(join(true, List.of(condition, sequence(List.of(choose), truth(true)))));
    }
    return sequence(List.of(join(false, attempts)), bisect(type, chosen, values, 0, values.size()));
  }

  private BoundExpression bisect(
      Type type, BoundVariable chosen, List<BoundExpression> values, int from, int to) {
    int middle = (from + to) >>> 1;
    return middle == from
        ? values.get(from)
        : new BoundConditional(
            span,
            type,
            binary(chosen, Operator.LESS, number(middle)),
            bisect(type, chosen, values, from, middle),
            bisect(type, chosen, values, middle, to));
  }

  /** Joins conditions by {@code &&} or {@code ||}, as a balanced tree. */
  private static BoundExpression join(boolean isAnd, List<BoundExpression> conditions) {
    int middle = conditions.size() / 2;
    return middle == 0
        ? conditions.get(0)
        : binary(
            join(isAnd, conditions.subList(0, middle)),
            isAnd ? Operator.AND_ALSO : Operator.OR_ELSE,
            join(isAnd, conditions.subList(middle, conditions.size())));
  }

  private Variable temporary(BoundExpression first) {
    Variable variable = Variable.temporary(first.type(), span);
    temporaries.add(variable);
    setUp.add(new BoundAssignment(span, variable.at(span), first));
    return variable;
  }

  private static BoundExpression sequence(List<BoundExpression> steps, BoundExpression value) {
    return steps.isEmpty() ? value : new BoundSequence(value.span(), List.of(), steps, value);
  }

  private static BoundExpression binary(
      BoundExpression left, Operator operator, BoundExpression right) {
    return new BoundBinary(
        left.span(), BuiltinType.BOOL, left, operator, right, Overflow.UNCHECKED, null);
  }

  private static BoundExpression not(BoundExpression condition) {
    return new BoundUnary(
        condition.span(), BuiltinType.BOOL, Operator.NOT, condition, Overflow.UNCHECKED);
  }

  private BoundExpression truth(boolean value) {
    return new BoundConstant(span, BuiltinType.BOOL, value);
  }

  private BoundExpression number(int value) {
    return new BoundConstant(span, BuiltinType.INT, value);
  }
}
