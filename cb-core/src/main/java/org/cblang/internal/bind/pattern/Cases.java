package org.cblang.internal.bind.pattern;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cblang.ast.ConstantPattern;
import org.cblang.ast.DiscardPattern;
import org.cblang.ast.Expression;
import org.cblang.ast.Pattern;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bound.BoundCase;
import org.cblang.internal.bound.BoundComparisonPattern;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundLogicalPattern;
import org.cblang.internal.bound.BoundNotPattern;
import org.cblang.internal.bound.BoundNullPattern;
import org.cblang.internal.bound.BoundPattern;
import org.cblang.internal.flow.coverage.Coverage;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.problem.FlowProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * The cases of one switch, in order: which of them can be chosen, and whether they leave any value.
 */
final class Cases {
  private record Entry(Span span, BoundPattern pattern, @Nullable BoundExpression guard) {
    boolean isUnconditional() {
      return guard == null || BoundConstant.is(guard, true);
    }
  }

  private final Input input;
  private final Binder binder;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Object, Integer> constants = new HashMap<>();

  /**
   * Whether each case is one constant of the input's own type, but perhaps for a last {@code _}.
   * Most are, and need no search.
   */
  private boolean isPlain = true;

  private boolean takesAll;
  private boolean isExhaustive;
  private @Nullable Coverage coverage;

  Cases(Input input) {
    this.input = input;
    this.binder = input.binder;
  }

  /** Adds a case, whose variables belong to a scope. */
  void add(Span span, Binder scope, Pattern syntax, @Nullable Expression guardSyntax) {
    BoundPattern pattern = new PatternBinder(input, scope).bind(syntax);
    BoundExpression guard =
        guardSyntax == null
            ? null
            : new Values(scope).condition(guardSyntax, TypeProblem.BRANCH_CONDITION_TYPE);
    Object key = syntax instanceof ConstantPattern && guard == null ? keyOf(pattern) : null;
    if (key != null && constants.putIfAbsent(key, entries.size()) != null) {
      binder.diagnostics.report(FlowProblem.DUPLICATE_CASE, span);
      input.hasErrors = true;
    }
    isPlain &=
        !takesAll
            && guard == null
            && (syntax instanceof DiscardPattern
                || (key != null
                    && !(pattern instanceof BoundLogicalPattern)
                    && hasManyExactValues(input.variable.type())));
    takesAll |= syntax instanceof DiscardPattern && guard == null;
    entries.add(new Entry(span, pattern, guard));
  }

  int size() {
    return entries.size();
  }

  /** Returns the number of the case that is just a constant; null if there is none. */
  @Nullable Integer find(BoundExpression constant) {
    return constants.get(keyOf(constant));
  }

  private boolean hasManyExactValues(Type type) {
    Type underlying = Objects.requireNonNullElse(TypeFacts.enumUnderlying(type), type);
    return !binder.has(Feature.PATTERNS)
        || Numbers.bits(underlying) >= Character.SIZE
        || TypeFacts.isReferenceType(type);
  }

  private static @Nullable Object keyOf(BoundPattern pattern) {
    if (pattern instanceof BoundLogicalPattern steps) {
      return steps.patterns().isEmpty()
          ? null
          : keyOf(steps.patterns().get(steps.patterns().size() - 1));
    }
    return pattern instanceof BoundComparisonPattern test
        ? keyOf(test.value())
        : pattern instanceof BoundNullPattern ? BuiltinType.NULL : null;
  }

  private static Object keyOf(BoundExpression constant) {
    Object value =
        constant instanceof BoundConstant known
            ? known.value()
            : ((BoundField) constant).field().name();
    return value == null
        ? BuiltinType.NULL
        : List.of(
            constant.type(),
            value instanceof BigDecimal decimal ? decimal.stripTrailingZeros() : value);
  }

  /** Reports the cases that no value reaches, and returns the nodes of all. */
  List<BoundCase> finish() {
    boolean isSearched = !isPlain && !input.hasErrors && binder.has(Feature.PATTERNS);
    isExhaustive = isSearched ? reportSubsumed() : takesAll;
    BoundConstant known = input.value instanceof BoundConstant constant ? constant : null;
    Coverage left = known != null && isSearched ? only(input, known) : null;
    Integer chosen = known == null ? null : find(known);
    List<BoundCase> cases = new ArrayList<>(entries.size());
    for (Entry entry : entries) {
      boolean isReachable = true;
      if (left != null) {
        isReachable = left.admits(entry.pattern);
        take(left, entry);
      } else if (known != null && isPlain) {
        isReachable = chosen == null ? keyOf(entry.pattern) == null : chosen == cases.size();
      }
      cases.add(new BoundCase(entry.span, entry.pattern, entry.guard, isReachable));
    }
    isExhaustive |= left != null ? left.isExhaustive(input.value.span()) : chosen != null;
    return cases;
  }

  private boolean reportSubsumed() {
    coverage = open(input);
    for (Entry entry : entries) {
      if (!coverage.admits(entry.pattern)) {
        boolean isPossible = open(input).admits(entry.pattern);
        binder.diagnostics.report(
            isPossible ? FlowProblem.SUBSUMED_CASE : FlowProblem.PATTERN_NEVER_MATCHES,
            entry.span,
            input.variable.type());
      }
      take(coverage, entry);
    }
    return coverage.isExhaustive(input.value.span());
  }

  private static void take(Coverage coverage, Entry entry) {
    if (entry.isUnconditional()) {
      coverage.take(entry.pattern);
    }
  }

  static Coverage open(Input input) {
    return new Coverage(input.variable, input.types, input.binder.resolver.meter);
  }

  /** Returns a coverage in which only the input's constant value is left. */
  static Coverage only(Input input, BoundConstant value) {
    Span span = value.span();
    Coverage coverage = open(input);
    coverage.take(
        new BoundNotPattern(
            span,
            value.value() == null
                ? new BoundNullPattern(span, input.variable)
                : new BoundComparisonPattern(span, input.variable, Operator.EQUAL, value)));
    return coverage;
  }

  boolean isExhaustive() {
    return isExhaustive;
  }

  void warnIfIncomplete(Span span) {
    if (isExhaustive || input.hasErrors) {
      return;
    }
    if (coverage == null) {
      coverage = open(input);
      for (Entry entry : entries) {
        take(coverage, entry);
      }
    }
    String example = coverage.forgottenValue(span);
    if (example != null) {
      binder.diagnostics.reportWithHint(
          FlowProblem.INCOMPLETE_SWITCH,
          span,
          "add an arm '_ => ...' for the rest",
          example.isEmpty() ? "" : ", such as " + example);
    }
  }
}
