package org.cblang.internal.bind.operator;

import java.util.List;
import java.util.Objects;
import org.cblang.ast.BinaryOperator;
import org.cblang.ast.UnaryOperator;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.HostConverter;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.host.DynamicAccess;
import org.cblang.internal.bind.host.HostOperators;
import org.cblang.internal.bind.host.Optionals;
import org.cblang.internal.bind.warning.Warnings;
import org.cblang.internal.bound.BoundBinary;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundConversion;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundIsNull;
import org.cblang.internal.bound.BoundUnary;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.Overflow;
import org.cblang.internal.model.ConstantFolding;
import org.cblang.internal.model.DynamicType;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.resolve.OperatorSignature;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Applies one operator to bound operands (standard, 12.4), and folds it if they are constants. */
public final class Operators {
  private final Binder binder;
  private final Converter converter;

  public Operators(Binder binder) {
    this.binder = binder;
    this.converter = new Converter(binder);
  }

  static boolean isShift(BinaryOperator operator) {
    return operator == BinaryOperator.SHIFT_LEFT
        || operator == BinaryOperator.SHIFT_RIGHT
        || operator == BinaryOperator.UNSIGNED_SHIFT_RIGHT;
  }

  /** Applies {@code +}, {@code -}, {@code !} or {@code ~}. */
  public BoundExpression unary(Span span, UnaryOperator written, BoundExpression operand) {
    if (operand.isError()) {
      return operand;
    }
    Operator operator =
        switch (written) {
          case PLUS -> Operator.PLUS;
          case NEGATE -> Operator.NEGATE;
          case NOT -> Operator.NOT;
          default -> Operator.COMPLEMENT;
        };
    if (DynamicType.is(operand.type())) {
      return new DynamicAccess(binder).operate(span, operator, operand);
    }
    if (binder.resolver.twins.twinOf(operand.type()) != null) {
      return unary(span, written, new HostOperators(binder).operand(operand));
    }
    if (operator == Operator.NOT && operand.type() == BuiltinType.BOOL) {
      return predefined(span, operator, operand);
    }
    OperatorSignature signature =
        operand.type() == BuiltinType.NULL
            ? null
            : binder.resolver.operators.resolve(operator, List.of(operand), binder.isChecked());
    if (signature == null) {
      return RefusedOperators.unary(binder, span, written, operand);
    }
    return unary(span, signature, operand);
  }

  BoundExpression unary(Span span, OperatorSignature signature, BoundExpression operand) {
    BoundExpression value = converter.coerce(operand, signature.operands().get(0));
    MethodInstance method = signature.method();
    if (method != null) {
      return UserDefinedOperators.unary(binder, span, signature, method, value);
    }
    if (isEnum(value.type())) {
      Operators unchecked = new Operators(binder.with(Binder.Checking.UNCHECKED));
      return unchecked.converter.cast(
          span,
          unchecked.unary(span, UnaryOperator.COMPLEMENT, asNumber(value)),
          signature.result());
    }
    return signature.operator() == Operator.PLUS
        ? HostConverter.settled(value)
        : predefined(span, signature.operator(), value);
  }

  private BoundExpression predefined(Span span, Operator operator, BoundExpression value) {
    if (value instanceof BoundConstant constant && constant.value() != null) {
      return folded(
          span,
          value.type(),
          ConstantFolding.unary(operator, value.type(), constant.value(), binder.wrapsConstants()));
    }
    return new BoundUnary(span, value.type(), operator, value, overflow());
  }

  /** Applies any binary operator but {@code ??}. */
  public BoundExpression apply(
      Span span, BoundExpression first, BinaryOperator written, BoundExpression second) {
    BoundExpression plain = onPlainOperands(span, first, written, second);
    return plain != null ? plain : onAnyOperands(span, first, written, second);
  }

  private BoundExpression onAnyOperands(
      Span span, BoundExpression first, BinaryOperator written, BoundExpression second) {
    if (first.isError() || second.isError()) {
      return Binder.failed(span, first, second);
    }
    boolean isEquality = written == BinaryOperator.EQUAL || written == BinaryOperator.NOT_EQUAL;
    if (isEquality && TupleEquality.applies(first, second)) {
      return new TupleEquality(binder, span, written).bind(first, second);
    }
    BoundExpression left = TargetTypedOperands.typed(binder, first, written, second, true);
    BoundExpression right = TargetTypedOperands.typed(binder, second, written, left, false);
    if (left.isError() || right.isError()) {
      return Binder.failed(span, left, right);
    }
    if (joins(left, written, right)) {
      return new Concatenation(binder).add(span, left).add(span, right).finish(span);
    }
    BoundExpression result =
        written == BinaryOperator.CONCATENATE || !isAllowed(left.type(), written, right.type())
            ? null
            : resolveWithHostValues(span, left, written, right);
    if (result != null) {
      warn(span, left, written, right);
    }
    return result != null
        ? result
        : Binder.failed(
            span, RefusedOperators.binary(binder, span, left, written, right), left, right);
  }

  /** Two ints or two bools, which most operators get, need no conversion and no search. */
  private @Nullable BoundExpression onPlainOperands(
      Span span, BoundExpression left, BinaryOperator written, BoundExpression right) {
    Type type = left.type();
    if ((type != BuiltinType.INT && type != BuiltinType.BOOL)
        || right.type() != type
        || written == BinaryOperator.REAL_DIVIDE
        || written == BinaryOperator.INTEGER_DIVIDE
        || written == BinaryOperator.CONCATENATE
        || !isPlain(left)
        || !isPlain(right)) {
      return null;
    }
    Operator operator = operatorOf(written);
    if (!binder.resolver.operators.takes(operator, type)) {
      return null;
    }
    BoundExpression result =
        build(span, operator.isComparison() ? BuiltinType.BOOL : type, left, operator, right);
    warn(span, left, written, right);
    return result;
  }

  /** Tells whether a value neither waits for a type, nor may have come from a host's box. */
  private static boolean isPlain(BoundExpression value) {
    return !(value instanceof BoundConversion || value instanceof BoundUnconverted);
  }

  private void warn(
      Span span, BoundExpression left, BinaryOperator operator, BoundExpression right) {
    if (binder.has(Feature.PATTERNS)) {
      new Warnings(binder).checkOperator(span, left, operator, right);
    }
  }

  /** Tells whether an operator on these operands is a concatenation. */
  boolean joins(BoundExpression left, BinaryOperator operator, BoundExpression right) {
    Type a = left.type();
    Type b = right.type();
    if (a != BuiltinType.STRING && b != BuiltinType.STRING) {
      return false;
    }
    if (operator == BinaryOperator.CONCATENATE) {
      return a == b;
    }
    boolean areStrings = a == b || a == BuiltinType.NULL || b == BuiltinType.NULL;
    return operator == BinaryOperator.ADD
        && !binder.has(Rule.NO_CONCATENATION)
        && (areStrings || !binder.has(Rule.CONCATENATION_OF_STRINGS))
        && binder.resolver.operators.resolveUserDefined(Operator.ADD, List.of(left, right), false)
            == null;
  }

  private boolean isAllowed(Type left, BinaryOperator operator, Type right) {
    boolean areIntegers = Numbers.isIntegral(left) && Numbers.isIntegral(right);
    return switch (operator) {
      case EQUAL, NOT_EQUAL ->
          !binder.has(Rule.EQUALITY_OF_INTEGERS_AND_BOOLEANS)
              || areIntegers
              || (left == BuiltinType.BOOL && right == left);
      case INTEGER_DIVIDE -> areIntegers;
      default -> true;
    };
  }

  private @Nullable BoundExpression resolveWithHostValues(
      Span span, BoundExpression first, BinaryOperator written, BoundExpression second) {
    Operator operator = operatorOf(written);
    if (!HostValues.isHostValue(first) && !HostValues.isHostValue(second)) {
      return resolve(span, first, written, second);
    }
    BoundExpression left =
        operator.isComparison() ? Optionals.compared(binder, first, second) : first;
    BoundExpression right =
        operator.isComparison() ? Optionals.compared(binder, second, first) : second;
    if (!HostOperators.apply(binder, left, operator, right)) {
      return resolve(span, left, written, right);
    }
    if ((DynamicType.is(left.type()) || DynamicType.is(right.type()))
        && !operator.isShortCircuit()) {
      return new DynamicAccess(binder).operate(span, left, written, operator.isComparison(), right);
    }
    HostOperators host = new HostOperators(binder);
    BoundExpression whole = host.onHostValues(span, left, operator, right);
    return whole != null
        ? whole
        : resolve(
            span,
            host.operand(left, operator, right),
            written,
            host.operand(right, operator, left));
  }

  private @Nullable BoundExpression resolve(
      Span span, BoundExpression left, BinaryOperator written, BoundExpression right) {
    Operator operator = operatorOf(written);
    BoundExpression tested =
        !operator.isEquality()
            ? null
            : right.type() == BuiltinType.NULL
                ? left
                : left.type() == BuiltinType.NULL ? right : null;
    if (tested != null) {
      tested = new Values(binder).beforeUnboxing(tested);
      boolean isSimple =
          TypeFacts.isNullable(tested.type())
              || (tested.type() instanceof TypeVariable && TypeFacts.mayBeNull(tested.type()))
              || HostValues.unboxed(tested.type()) != null;
      if (isSimple
          && (TypeFacts.isNullable(tested.type())
              || binder.resolver.operators.resolveUserDefined(operator, List.of(left, right), false)
                  == null)) {
        BoundExpression isNull = new BoundIsNull(span, tested);
        return operator == Operator.EQUAL ? isNull : Bound.not(isNull);
      }
    }
    boolean makesReals =
        written == BinaryOperator.REAL_DIVIDE
            && Numbers.isIntegral(left.type())
            && Numbers.isIntegral(right.type());
    List<BoundExpression> operands =
        List.of(makesReals ? converter.coerce(left, BuiltinType.FLOAT) : left, right);
    OperatorSignature signature =
        binder.resolver.operators.resolve(operator, operands, binder.isChecked());
    if (signature == null) {
      return null;
    }
    if (signature.operator() == Operator.SAME || signature.operator() == Operator.NOT_SAME) {
      return build(span, BuiltinType.BOOL, left, signature.operator(), right);
    }
    return binary(
        span,
        signature,
        converter.coerce(operands.get(0), signature.operands().get(0)),
        converter.coerce(right, signature.operands().get(1)));
  }

  private @Nullable BoundExpression binary(
      Span span, OperatorSignature signature, BoundExpression left, BoundExpression right) {
    Operator operator = signature.operator();
    MethodInstance method = signature.method();
    if (method != null) {
      return UserDefinedOperators.binary(binder, span, signature, method, left, right, overflow());
    }
    if (isEnum(left.type()) || isEnum(right.type())) {
      BoundExpression first = asNumber(left);
      BoundExpression second = asNumber(right);
      OperatorSignature numeric =
          Objects.requireNonNull(
              binder.resolver.operators.resolve(operator, List.of(first, second), false));
      BoundExpression result =
          build(
              span,
              numeric.result(),
              converter.coerce(first, numeric.operands().get(0)),
              operator,
              converter.coerce(second, numeric.operands().get(1)));
      return converter.cast(span, result, signature.result());
    }
    if (signature.result() == BuiltinType.STRING) {
      return new Concatenation(binder).add(span, left).add(span, right).finish(span);
    }
    return build(span, signature.result(), left, operator, right);
  }

  private static boolean isEnum(Type type) {
    return TypeFacts.is(TypeFacts.withoutNullable(type), TypeKind.ENUM);
  }

  private BoundExpression asNumber(BoundExpression value) {
    Type underlying = TypeFacts.enumUnderlying(TypeFacts.withoutNullable(value.type()));
    return underlying == null
        ? value
        : converter.cast(
            value.span(),
            value,
            TypeFacts.isNullable(value.type()) ? binder.resolver.nullable(underlying) : underlying);
  }

  private BoundExpression build(
      Span span, Type type, BoundExpression left, Operator operator, BoundExpression right) {
    if (left instanceof BoundConstant a
        && right instanceof BoundConstant b
        && type instanceof BuiltinType) {
      Object value =
          ConstantFolding.binary(
              operator, left.type(), a.value(), b.value(), binder.wrapsConstants());
      if (value != ConstantFolding.Failure.DIVISION_BY_ZERO
          || !binder.has(Rule.WRAPPING_ARITHMETIC)) {
        return folded(span, type, value);
      }
    }
    return new BoundBinary(span, type, left, operator, right, overflow(), null);
  }

  private BoundExpression folded(Span span, Type type, Object value) {
    if (value instanceof ConstantFolding.Failure failure) {
      return failure == ConstantFolding.Failure.OVERFLOW
          ? binder.error(TypeProblem.CONSTANT_OVERFLOW, span, type)
          : binder.error(TypeProblem.CONSTANT_DIVISION_BY_ZERO, span);
    }
    return new BoundConstant(span, type, value);
  }

  private Overflow overflow() {
    return binder.isChecked()
        ? Overflow.CHECKED
        : binder.has(Rule.WRAPPING_ARITHMETIC) ? Overflow.WRAPPING : Overflow.UNCHECKED;
  }

  static Operator operatorOf(BinaryOperator written) {
    return switch (written) {
      case ADD -> Operator.ADD;
      case SUBTRACT -> Operator.SUBTRACT;
      case MULTIPLY -> Operator.MULTIPLY;
      case DIVIDE, REAL_DIVIDE, INTEGER_DIVIDE -> Operator.DIVIDE;
      case REMAINDER -> Operator.REMAINDER;
      case SHIFT_LEFT -> Operator.SHIFT_LEFT;
      case SHIFT_RIGHT -> Operator.SHIFT_RIGHT;
      case UNSIGNED_SHIFT_RIGHT -> Operator.UNSIGNED_SHIFT_RIGHT;
      case AND -> Operator.AND;
      case OR -> Operator.OR;
      case XOR -> Operator.XOR;
      case AND_ALSO -> Operator.AND_ALSO;
      case OR_ELSE -> Operator.OR_ELSE;
      case EQUAL -> Operator.EQUAL;
      case NOT_EQUAL -> Operator.NOT_EQUAL;
      case LESS -> Operator.LESS;
      case LESS_OR_EQUAL -> Operator.LESS_OR_EQUAL;
      case GREATER -> Operator.GREATER;
      case GREATER_OR_EQUAL -> Operator.GREATER_OR_EQUAL;
      case CONCATENATE, COALESCE ->
          throw new IllegalArgumentException(written + " has a node of its own");
    };
  }
}
