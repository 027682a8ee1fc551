package org.cblang.internal.check;

import java.util.Objects;
import org.cblang.ast.BinaryOperator;
import org.cblang.ast.UnaryOperator;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.types.Arithmetic;
import org.cblang.internal.types.Primitives;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrBinary;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrUnary;
import org.cblang.ir.IrUnaryOperator;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Types one operator on checked operands, and folds it if they are constants. */
final class Operators {
  private final Program program;

  Operators(Program program) {
    this.program = program;
  }

  static boolean isShift(BinaryOperator operator) {
    return operator == BinaryOperator.SHIFT_LEFT || operator == BinaryOperator.SHIFT_RIGHT;
  }

  IrExpression unary(Span span, UnaryOperator operator, IrExpression operand) {
    Type type = operand.type();
    if (Ir.isError(operand)) {
      return operand;
    }
    boolean logical = operator == UnaryOperator.NOT;
    boolean fits = logical ? type == BuiltinType.BOOL : takesNumber(operator, type);
    if (!fits) {
      return program.error(
          logical ? TypeProblem.LOGICAL_OPERANDS : TypeProblem.ARITHMETIC_OPERANDS,
          span,
          operator.symbol(),
          "'" + type + "'");
    }
    IrExpression promoted =
        logical ? operand : Conversions.numeric(span, operand, promote(type, type));
    if (operator == UnaryOperator.PLUS) {
      return promoted.type() == type ? operand : promoted;
    }
    if (operator == UnaryOperator.COMPLEMENT && program.unsigned.contains(operand)) {
      return program.unsigned.requireSigned(operand);
    }
    IrUnaryOperator applied =
        logical
            ? IrUnaryOperator.NOT
            : operator == UnaryOperator.NEGATE
                ? IrUnaryOperator.NEGATE
                : IrUnaryOperator.COMPLEMENT;
    if (!(promoted instanceof IrConstant constant)) {
      return new IrUnary(span, promoted.type(), applied, promoted);
    }
    Object value = Objects.requireNonNull(constant.value());
    if (applied == IrUnaryOperator.NEGATE
        && (value.equals(Integer.MIN_VALUE) || value.equals(Long.MIN_VALUE))
        && !program.has(Rule.WRAPPING_ARITHMETIC)) {
      return program.error(TypeProblem.CONSTANT_OVERFLOW, span, promoted.type());
    }
    return new IrConstant(span, promoted.type(), Arithmetic.unary(applied, value));
  }

  private static boolean takesNumber(UnaryOperator operator, Type type) {
    return operator == UnaryOperator.COMPLEMENT
        ? Primitives.isIntegral(type)
        : Primitives.isNumeric(type);
  }

  /** Applies any binary operator but {@code ??}. */
  IrExpression apply(Span span, IrExpression left, BinaryOperator operator, IrExpression right) {
    if (Ir.isError(left) || Ir.isError(right)) {
      return Ir.error(span);
    }
    if (joins(left.type(), operator, right.type())) {
      Concatenation text = new Concatenation(program);
      text.add(span, left);
      text.add(span, right);
      return text.finish(span);
    }
    IrExpression result =
        switch (operator) {
          case EQUAL, NOT_EQUAL -> equality(span, left, operator, right);
          case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
              ordering(span, left, operator, right);
          case AND_ALSO, OR_ELSE -> logical(span, left, operator, right);
          case AND, OR, XOR ->
              left.type() == BuiltinType.BOOL
                  ? logical(span, left, operator, right)
                  : arithmetic(span, left, operator, right);
          case CONCATENATE, COALESCE -> null;
          default -> arithmetic(span, left, operator, right);
        };
    return result != null ? result : reject(span, left.type(), operator, right.type());
  }

  /** Tells whether an operator on these types is a concatenation. */
  boolean joins(Type left, BinaryOperator operator, Type right) {
    if (left != BuiltinType.STRING && right != BuiltinType.STRING) {
      return false;
    }
    if (operator == BinaryOperator.CONCATENATE) {
      return left == right;
    }
    return operator == BinaryOperator.ADD
        && !program.has(Rule.NO_CONCATENATION)
        && (areStrings(left, right) || !program.has(Rule.CONCATENATION_OF_STRINGS));
  }

  private @Nullable IrExpression arithmetic(
      Span span, IrExpression left, BinaryOperator operator, IrExpression right) {
    if (!Primitives.isNumeric(left.type()) || !Primitives.isNumeric(right.type())) {
      return null;
    }
    Type type = promote(left.type(), isShift(operator) ? left.type() : right.type());
    boolean integral = Primitives.isIntegral(type);
    boolean needsIntegers =
        switch (operator) {
          case INTEGER_DIVIDE, SHIFT_LEFT, SHIFT_RIGHT, AND, OR, XOR -> true;
          case REMAINDER -> program.has(Rule.INTEGER_REMAINDER);
          default -> false;
        };
    if ((needsIntegers && !integral)
        || (isShift(operator) && promote(right.type(), right.type()) != BuiltinType.INT)) {
      return null;
    }
    if (operator == BinaryOperator.REAL_DIVIDE) {
      type = promote(type, BuiltinType.FLOAT);
    }
    IrExpression result =
        build(
            span,
            type,
            Conversions.numeric(left.span(), left, type),
            lower(operator, type),
            Conversions.numeric(right.span(), right, isShift(operator) ? BuiltinType.INT : type));
    return type == BuiltinType.LONG
        ? program.unsigned.operate(left, isShift(operator), right, result)
        : result;
  }

  private @Nullable IrExpression logical(
      Span span, IrExpression left, BinaryOperator operator, IrExpression right) {
    return left.type() == BuiltinType.BOOL && right.type() == BuiltinType.BOOL
        ? build(span, BuiltinType.BOOL, left, lower(operator, BuiltinType.BOOL), right)
        : null;
  }

  private @Nullable IrExpression ordering(
      Span span, IrExpression left, BinaryOperator operator, IrExpression right) {
    if (Primitives.isNumeric(left.type()) && Primitives.isNumeric(right.type())) {
      return compare(span, promote(left.type(), right.type()), left, operator, right);
    }
    return program.has(Rule.ORDERED_STRINGS) && areStrings(left.type(), right.type())
        ? compare(span, BuiltinType.STRING, left, operator, right)
        : null;
  }

  private @Nullable IrExpression equality(
      Span span, IrExpression left, BinaryOperator operator, IrExpression right) {
    Type a = left.type();
    Type b = right.type();
    if (a == BuiltinType.BOOL && b == BuiltinType.BOOL) {
      return compare(span, a, left, operator, right);
    }
    if (program.has(Rule.EQUALITY_OF_INTEGERS_AND_BOOLEANS)
        && !(Primitives.isIntegral(a) && Primitives.isIntegral(b))) {
      return null;
    }
    if (Primitives.isNumeric(a) && Primitives.isNumeric(b)) {
      return compare(span, promote(a, b), left, operator, right);
    }
    if (areStrings(a, b)) {
      return compare(span, BuiltinType.STRING, left, operator, right);
    }
    IrExpression first = b == BuiltinType.NULL ? Erasure.beforeUnboxing(left) : left;
    IrExpression second = a == BuiltinType.NULL ? Erasure.beforeUnboxing(right) : right;
    if (!program.conversions.mayBe(first.type(), second.type()) || isStruct(a) || isStruct(b)) {
      return null;
    }
    return build(
        span,
        BuiltinType.BOOL,
        first,
        operator == BinaryOperator.EQUAL ? IrBinaryOperator.SAME : IrBinaryOperator.NOT_SAME,
        second);
  }

  private boolean isStruct(Type type) {
    return program.environment.isValueType(type)
        && !Objects.requireNonNull(Types.javaClass(type)).isEnum();
  }

  private static boolean areStrings(Type a, Type b) {
    return (a == BuiltinType.STRING && (b == a || b == BuiltinType.NULL))
        || (a == BuiltinType.NULL && b == BuiltinType.STRING);
  }

  private IrExpression compare(
      Span span, Type as, IrExpression left, BinaryOperator operator, IrExpression right) {
    return build(
        span,
        BuiltinType.BOOL,
        program.conversions.convert(left, as),
        lower(operator, as),
        program.conversions.convert(right, as));
  }

  private IrExpression build(
      Span span, Type type, IrExpression left, IrBinaryOperator operator, IrExpression right) {
    if (!(left instanceof IrConstant a) || !(right instanceof IrConstant b)) {
      return new IrBinary(span, type, left, operator, right);
    }
    boolean checked = Primitives.isIntegral(type) && !program.has(Rule.WRAPPING_ARITHMETIC);
    if (checked
        && a.value() instanceof Number x
        && b.value() instanceof Number y
        && Arithmetic.overflows(operator, x, y)) {
      return program.error(TypeProblem.CONSTANT_OVERFLOW, span, type);
    }
    Object value = Arithmetic.binary(operator, a.value(), b.value());
    if (value != null) {
      return new IrConstant(span, type, value);
    }
    return checked
        ? program.error(TypeProblem.CONSTANT_DIVISION_BY_ZERO, span)
        : new IrBinary(span, type, left, operator, right);
  }

  private IrBinaryOperator lower(BinaryOperator operator, Type operands) {
    boolean wraps = Primitives.isIntegral(operands) && program.has(Rule.WRAPPING_ARITHMETIC);
    return switch (operator) {
      case ADD -> IrBinaryOperator.ADD;
      case SUBTRACT -> IrBinaryOperator.SUBTRACT;
      case MULTIPLY -> IrBinaryOperator.MULTIPLY;
      case DIVIDE, REAL_DIVIDE, INTEGER_DIVIDE ->
          wraps ? IrBinaryOperator.WRAPPING_DIVIDE : IrBinaryOperator.DIVIDE;
      case REMAINDER -> wraps ? IrBinaryOperator.WRAPPING_REMAINDER : IrBinaryOperator.REMAINDER;
      case SHIFT_LEFT -> IrBinaryOperator.SHIFT_LEFT;
      case SHIFT_RIGHT -> IrBinaryOperator.SHIFT_RIGHT;
      case AND -> IrBinaryOperator.AND;
      case OR -> IrBinaryOperator.OR;
      case XOR -> IrBinaryOperator.XOR;
      case AND_ALSO -> IrBinaryOperator.AND_ALSO;
      case OR_ELSE -> IrBinaryOperator.OR_ELSE;
      case EQUAL -> IrBinaryOperator.EQUAL;
      case NOT_EQUAL -> IrBinaryOperator.NOT_EQUAL;
      case LESS -> IrBinaryOperator.LESS;
      case LESS_OR_EQUAL -> IrBinaryOperator.LESS_OR_EQUAL;
      case GREATER -> IrBinaryOperator.GREATER;
      case GREATER_OR_EQUAL -> IrBinaryOperator.GREATER_OR_EQUAL;
      case CONCATENATE, COALESCE ->
          throw new IllegalArgumentException(operator + " has a node of its own");
      default -> throw new IllegalArgumentException("unexpected " + operator);
    };
  }

  private IrExpression reject(Span span, Type left, BinaryOperator operator, Type right) {
    String both = "'" + left + "' and '" + right + "'";
    String hint = new Hints(program).forOperator(operator, left);
    return switch (operator) {
      case AND_ALSO, OR_ELSE ->
          program.error(TypeProblem.LOGICAL_OPERANDS, span, operator.symbol(), both);
      case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
          left.equals(right)
              ? program.errorWithHint(
                  TypeProblem.NOT_COMPARABLE, span, hint, operator.symbol(), left)
              : program.errorWithHint(
                  TypeProblem.COMPARISON_OPERANDS, span, hint, operator.symbol(), both);
      default ->
          program.errorWithHint(
              TypeProblem.ARITHMETIC_OPERANDS, span, hint, operator.symbol(), both);
    };
  }

  /** Returns the type in which two numbers are computed: the wider one, and at least int. */
  private static Type promote(Type a, Type b) {
    Type wider = Conversions.widens(a, b) ? b : a;
    return wider == BuiltinType.CHAR ? BuiltinType.INT : wider;
  }
}
