package org.cblang.internal.flow;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.bound.BoundArgument;
import org.cblang.internal.bound.BoundArm;
import org.cblang.internal.bound.BoundAssignment;
import org.cblang.internal.bound.BoundBinary;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundCase;
import org.cblang.internal.bound.BoundCoalesce;
import org.cblang.internal.bound.BoundComparisonPattern;
import org.cblang.internal.bound.BoundCompoundAssignment;
import org.cblang.internal.bound.BoundConditional;
import org.cblang.internal.bound.BoundConditionalAccess;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundConversion;
import org.cblang.internal.bound.BoundDeconstruction;
import org.cblang.internal.bound.BoundDefault;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundIsNull;
import org.cblang.internal.bound.BoundIsPattern;
import org.cblang.internal.bound.BoundLogicalPattern;
import org.cblang.internal.bound.BoundMethodDelegate;
import org.cblang.internal.bound.BoundNew;
import org.cblang.internal.bound.BoundNotPattern;
import org.cblang.internal.bound.BoundPattern;
import org.cblang.internal.bound.BoundSequence;
import org.cblang.internal.bound.BoundSwitchExpression;
import org.cblang.internal.bound.BoundTypeTest;
import org.cblang.internal.bound.BoundUnary;
import org.cblang.internal.bound.Conversion;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.TypeFacts;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.RefKind;
import org.jspecify.annotations.Nullable;

/**
 * Follows expressions, with a state for each outcome of a condition (standard, 9.4.4.22 and on).
 */
abstract class ExpressionFlow extends VariableFlow {
  ExpressionFlow(Analysis analysis, FlowState start, int outerSlots, boolean isDamaged) {
    super(analysis, start, outerSlots, isDamaged);
  }

  @Override
  protected final void visitExpression(BoundExpression node) {
    if (!analysis.isPlain || !state.unassigned.isEmpty()) {
      follow(node);
    }
  }

  private void follow(BoundExpression node) {
    switch (node.kind()) {
      case CONSTANT -> {}
      case VARIABLE, FIELD -> place(node);
      case ASSIGNMENT -> assignment((BoundAssignment) node);
      case COMPOUND_ASSIGNMENT -> compound((BoundCompoundAssignment) node);
      case DECONSTRUCTION -> deconstruction((BoundDeconstruction) node);
      case CALL -> {
        BoundCall call = (BoundCall) node;
        visitIfPresent(call.receiver());
        call(call.method().method(), call.arguments(), call.span());
      }
      case NEW -> call(null, ((BoundNew) node).arguments(), node.span());
      case METHOD_DELEGATE -> {
        super.visitExpression(node);
        use(((BoundMethodDelegate) node).method().method(), node.span(), false);
      }
      case BINARY -> {
        if (((BoundBinary) node).operator().isShortCircuit()) {
          bothOutcomes(node);
        } else {
          super.visitExpression(node);
        }
      }
      case CONDITIONAL, COALESCE, IS_PATTERN -> bothOutcomes(node);
      case CONDITIONAL_ACCESS -> maybeNull(node);
      case SWITCH -> arms((BoundSwitchExpression) node);
      case THROW_EXPRESSION -> {
        super.visitExpression(node);
        state = FlowState.unreachable();
      }
      case ERROR -> new AssumedAssignments(this).visit(node);
      default -> super.visitExpression(node);
    }
  }

  private void place(BoundExpression node) {
    Layout.Part part = analysis.slots.of(node);
    if (part != null) {
      read(part, node);
    } else if (node instanceof BoundField) {
      super.visitExpression(node);
    }
  }

  /** Evaluates the receiver and the indexes of what is about to be assigned. */
  private void target(BoundExpression target) {
    if (analysis.slots.of(target) == null) {
      visitExpression(target);
    }
  }

  private void assignment(BoundAssignment node) {
    target(node.target());
    visitExpression(node.value());
    assign(analysis.slots.of(node.target()));
  }

  private void compound(BoundCompoundAssignment node) {
    visitExpression(node.target());
    FlowState skipped = node.form() == BoundCompoundAssignment.Form.IF_NULL ? state.copy() : null;
    visitExpression(node.value());
    state.join(skipped);
  }

  private void deconstruction(BoundDeconstruction node) {
    for (BoundExpression target : node.targets()) {
      target(target);
    }
    each(node.steps());
    each(node.values());
    for (BoundExpression target : node.targets()) {
      assign(analysis.slots.of(target));
    }
  }

  private void call(@Nullable MethodInfo method, List<BoundArgument> arguments, Span span) {
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).refKind() == RefKind.OUT) {
        target(arguments.get(i).value());
      } else {
        visitExpression(arguments.get(i).value());
      }
    }
    if (method != null) {
      use(method, span, true);
    }
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).refKind() == RefKind.OUT) {
        assign(analysis.slots.of(arguments.get(i).value()));
      }
    }
  }

  private void arms(BoundSwitchExpression node) {
    visitExpression(node.input().value());
    FlowState start = state;
    FlowState after = FlowState.unreachable();
    for (BoundArm arm : node.arms()) {
      match(arm.label(), start);
      visitExpression(arm.value());
      after.join(state);
    }
    state = node.arms().isEmpty() ? start : after;
  }

  /** Goes on in the state in which a case has been chosen. */
  final void match(BoundCase label, FlowState start) {
    state = label.isReachable() ? start.copy() : FlowState.unreachable();
    charge(label.span());
    declare(label.pattern());
    if (label.guard() != null) {
      split(label.guard());
    }
  }

  private void declare(BoundPattern matched) {
    if (!state.unassigned.isEmpty()) {
      new AssumedAssignments(this).visit(matched);
    }
  }

  private void bothOutcomes(BoundExpression node) {
    FlowState whenFalse = split(node);
    state.join(whenFalse);
  }

  /** Leaves the state for when a condition holds, and returns the one for when it does not. */
  final FlowState split(BoundExpression condition) {
    FlowState whenFalse =
        switch (condition.kind()) {
          case CONSTANT ->
              ((BoundConstant) condition).value() instanceof Boolean value
                  ? decided(value, analysis.isModern)
                  : null;
          case UNARY ->
              ((BoundUnary) condition).operator() == Operator.NOT
                      && condition.type() == BuiltinType.BOOL
                  ? enter(split(((BoundUnary) condition).operand()))
                  : null;
          case BINARY -> binary((BoundBinary) condition);
          case CONDITIONAL -> choice((BoundConditional) condition);
          case COALESCE -> coalesce((BoundCoalesce) condition);
          case IS_NULL -> whenNotNullIf(false, maybeNull(((BoundIsNull) condition).operand()));
          case TYPE_TEST -> whenNotNullIf(true, maybeNull(((BoundTypeTest) condition).operand()));
          case IS_PATTERN -> isPattern((BoundIsPattern) condition);
          case SEQUENCE -> {
            each(((BoundSequence) condition).steps());
            yield split(((BoundSequence) condition).value());
          }
          case CONVERSION ->
              ((BoundConversion) condition).conversion() == Conversion.Kind.IDENTITY
                  ? split(((BoundConversion) condition).operand())
                  : null;
          default -> null;
        };
    if (whenFalse != null) {
      return whenFalse;
    }
    visitExpression(condition);
    return condition.isError() ? decided(true, false) : state.copy();
  }

  /** Splits on a known outcome. The other has all assigned, even if it counts as reachable. */
  private FlowState decided(boolean outcome, boolean otherIsUnreachable) {
    FlowState other = new FlowState(new BitSet(0), state.isReachable && !otherIsUnreachable);
    return outcome ? other : enter(other);
  }

  private @Nullable FlowState binary(BoundBinary node) {
    if (!node.operator().isShortCircuit()) {
      return analysis.isModern && node.operator().isEquality() ? equality(node) : null;
    }
    FlowState leftFalse = split(node.left());
    boolean or = node.operator() == Operator.OR_ELSE;
    FlowState skipped = or ? enter(leftFalse) : leftFalse;
    FlowState whenFalse = split(node.right());
    (or ? state : whenFalse).join(skipped);
    return whenFalse;
  }

  private FlowState choice(BoundConditional node) {
    FlowState second = split(node.condition());
    FlowState firstFalse = split(node.whenTrue());
    FlowState firstTrue = enter(second);
    firstFalse.join(split(node.whenFalse()));
    state.join(firstTrue);
    return firstFalse;
  }

  private FlowState coalesce(BoundCoalesce node) {
    FlowState present = maybeNull(node.left());
    present = present != null ? present : state.copy();
    if (node.left() instanceof BoundConstant constant && analysis.isModern) {
      FlowState impossible = constant.value() == null ? present : state;
      impossible.unassigned.clear();
    }
    FlowState whenFalse = split(node.right());
    state.join(present);
    whenFalse.join(present);
    return whenFalse;
  }

  /** Follows a value; if it is an {@code a?.b}, returns the state in which it gave something. */
  private @Nullable FlowState maybeNull(BoundExpression value) {
    if (value instanceof BoundConversion conversion) {
      return maybeNull(conversion.operand());
    }
    if (!(value instanceof BoundConditionalAccess access)) {
      visitExpression(value);
      return null;
    }
    FlowState receiverPresent = maybeNull(access.receiver());
    FlowState skipped = enter(receiverPresent != null ? receiverPresent : state.copy());
    FlowState present = maybeNull(access.whenNotNull());
    present = present != null ? present : state.copy();
    if (!(access.receiver() instanceof BoundConstant constant && constant.value() != null)) {
      state.join(skipped);
    }
    return present;
  }

  /** Splits where one outcome shows that an {@code a?.b} gave something. */
  private FlowState whenNotNullIf(boolean outcome, @Nullable FlowState present) {
    return present == null ? state.copy() : outcome ? enter(present) : present;
  }

  /**
   * Splits on {@code ==} or {@code !=} as C# 10 does: with a Boolean constant, or with an {@code
   * a?.b}.
   */
  private @Nullable FlowState equality(BoundBinary node) {
    boolean equal = node.operator() == Operator.EQUAL || node.operator() == Operator.SAME;
    BoundExpression left = withoutConversions(node.left());
    BoundExpression right = withoutConversions(node.right());
    boolean constantFirst = left instanceof BoundConstant;
    BoundExpression subject = constantFirst ? right : left;
    BoundExpression other = constantFirst ? left : right;
    if (subject.type() == BuiltinType.BOOL
        && other instanceof BoundConstant constant
        && constant.value() instanceof Boolean value) {
      FlowState whenFalse = split(subject);
      return value == equal ? whenFalse : enter(whenFalse);
    }
    if (left instanceof BoundConditionalAccess && isNullOrNeverNull(right)) {
      FlowState present = Objects.requireNonNull(maybeNull(left));
      FlowState before = state.copy();
      visitExpression(right);
      before.unassigned.andNot(state.unassigned);
      present.unassigned.andNot(before.unassigned);
      return whenNotNullIf(equal != isNull(right), present);
    }
    if (right instanceof BoundConditionalAccess && isNullOrNeverNull(left)) {
      visitExpression(left);
      return whenNotNullIf(equal != isNull(left), maybeNull(right));
    }
    return null;
  }

  private static BoundExpression withoutConversions(BoundExpression value) {
    return value instanceof BoundConversion conversion
        ? withoutConversions(conversion.operand())
        : value;
  }

  private static boolean isNull(BoundExpression value) {
    return value instanceof BoundConstant constant
        ? constant.value() == null
        : value instanceof BoundDefault && TypeFacts.isNullable(value.type());
  }

  private static boolean isNullOrNeverNull(BoundExpression value) {
    return value instanceof BoundConstant || isNull(value) || !TypeFacts.mayBeNull(value.type());
  }

  private FlowState isPattern(BoundIsPattern node) {
    BoundExpression value = node.input().value();
    FlowState whenFalse;
    if (value.type() == BuiltinType.BOOL
        && matches(node.pattern(), true) != matches(node.pattern(), false)) {
      whenFalse = split(value);
      whenFalse = matches(node.pattern(), true) ? whenFalse : enter(whenFalse);
    } else {
      whenFalse = whenNotNullIf(!matches(node.pattern(), null), maybeNull(value));
    }
    if (node.outcome() != BoundIsPattern.Outcome.EITHER) {
      state.join(whenFalse);
      whenFalse = decided(node.outcome() == BoundIsPattern.Outcome.ALWAYS, true);
    }
    boolean isNegated = false;
    for (BoundPattern inner = node.pattern();
        inner instanceof BoundNotPattern not;
        inner = not.negated()) {
      isNegated = !isNegated;
    }
    whenFalse = isNegated ? enter(whenFalse) : whenFalse;
    declare(node.pattern());
    return isNegated ? enter(whenFalse) : whenFalse;
  }

  /** Tells whether a pattern matches null or a Boolean. No part of either is ever tested. */
  private static boolean matches(BoundPattern pattern, @Nullable Boolean input) {
    return switch (pattern.kind()) {
      case NULL -> input == null;
      case TYPE -> input != null;
      case COMPARISON ->
          input != null && BoundConstant.is(((BoundComparisonPattern) pattern).value(), input);
      case EVALUATION -> true;
      case NOT -> !matches(((BoundNotPattern) pattern).negated(), input);
      case LOGICAL -> {
        BoundLogicalPattern logical = (BoundLogicalPattern) pattern;
        for (BoundPattern part : logical.patterns()) {
          if (matches(part, input) != logical.isAnd()) {
            yield !logical.isAnd();
          }
        }
        yield logical.isAnd();
      }
    };
  }
}
