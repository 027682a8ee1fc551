package org.cblang.internal.lower.values;

import java.util.Locale;
import org.cblang.internal.bound.Overflow;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.Operator;
import org.cblang.ir.IrBinary;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrUnary;
import org.cblang.ir.IrUnaryOperator;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * The predefined operators, on operands that are not nullable. Each {@code type} is the left
 * operand's.
 */
public final class Operators {
  private Operators() {}

  public static IrExpression unary(
      ProgramContext program,
      Span span,
      Operator operator,
      Type type,
      IrExpression operand,
      Overflow overflow) {
    if (operator == Operator.PLUS) {
      return operand;
    }
    if (operator != Operator.NEGATE) {
      return new IrUnary(
          span,
          operand.type(),
          operator == Operator.NOT ? IrUnaryOperator.NOT : IrUnaryOperator.COMPLEMENT,
          operand);
    }
    if (type == BuiltinType.DECIMAL) {
      return program.support.callStatic(span, SupportClass.DECIMALS, "negate", operand);
    }
    return overflow == Overflow.CHECKED && Numbers.isIntegral(type)
        ? program.support.callOverload(span, SupportClass.ARITHMETIC, "negateChecked", operand)
        : new IrUnary(span, operand.type(), IrUnaryOperator.NEGATE, operand);
  }

  public static IrExpression binary(
      ProgramContext program,
      Span span,
      IrExpression left,
      Operator operator,
      IrExpression right,
      Type type,
      Overflow overflow) {
    if (type == BuiltinType.DECIMAL) {
      String name = operator.isComparison() ? "compare" : verb(operator);
      return ordered(
          span,
          program.support.callStatic(span, SupportClass.DECIMALS, name, left, right),
          operator);
    }
    if (!(type instanceof BuiltinType)
        && operator != Operator.SAME
        && operator != Operator.NOT_SAME) {
      return ofDelegates(program, span, left, operator, right, type);
    }
    String helper =
        Numbers.isIntegral(type) ? helperFor(operator, Numbers.isUnsigned(type), overflow) : null;
    if (helper != null) {
      return ordered(
          span,
          program.support.callOverload(span, SupportClass.ARITHMETIC, helper, left, right),
          operator);
    }
    IrExpression direct =
        type == BuiltinType.INT && operator.isComparison()
            ? PrimitiveComparisons.withZero(left, inIr(operator, false), right)
            : null;
    if (direct != null) {
      return direct;
    }
    boolean wraps = overflow == Overflow.WRAPPING && Numbers.isIntegral(type);
    return new IrBinary(
        span,
        operator.isComparison() ? BuiltinType.BOOL : left.type(),
        left,
        inIr(operator, wraps),
        right);
  }

  /** Returns null if the IR has the operator. */
  private static @Nullable String helperFor(
      Operator operator, boolean unsigned, Overflow overflow) {
    return switch (operator) {
      case ADD, SUBTRACT, MULTIPLY ->
          overflow == Overflow.CHECKED
              ? verb(operator) + (unsigned ? "CheckedUnsigned" : "Checked")
              : null;
      case DIVIDE, REMAINDER -> unsigned ? verb(operator) + "Unsigned" : null;
      case SHIFT_RIGHT, UNSIGNED_SHIFT_RIGHT ->
          unsigned || operator == Operator.UNSIGNED_SHIFT_RIGHT ? "shiftRightUnsigned" : null;
      default -> unsigned && operator.isOrdering() ? "compareUnsigned" : null;
    };
  }

  private static String verb(Operator arithmetic) {
    return arithmetic.name().toLowerCase(Locale.ROOT);
  }

  /** Turns the sign that a comparing helper gives into the operator's answer. */
  private static IrExpression ordered(Span span, IrExpression result, Operator operator) {
    return operator.isComparison()
        ? Ir.compare(result, inIr(operator, false), Ir.integer(span, 0))
        : result;
  }

  private static IrExpression ofDelegates(
      ProgramContext program,
      Span span,
      IrExpression left,
      Operator operator,
      IrExpression right,
      Type type) {
    if (operator.isEquality()) {
      IrExpression equal =
          program.support.callStatic(span, SupportClass.DELEGATE, "equal", left, right);
      return operator == Operator.EQUAL ? equal : Ir.not(equal);
    }
    program.combinesDelegates = true;
    String name = operator == Operator.ADD ? "combine" : "remove";
    return Ir.retype(
        program.support.callStatic(span, SupportClass.DELEGATE, name, left, right),
        program.erasure.of(type));
  }

  private static IrBinaryOperator inIr(Operator operator, boolean wraps) {
    return switch (operator) {
      case ADD -> IrBinaryOperator.ADD;
      case SUBTRACT -> IrBinaryOperator.SUBTRACT;
      case MULTIPLY -> IrBinaryOperator.MULTIPLY;
      case DIVIDE -> wraps ? IrBinaryOperator.WRAPPING_DIVIDE : IrBinaryOperator.DIVIDE;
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
      case SAME -> IrBinaryOperator.SAME;
      case NOT_SAME -> IrBinaryOperator.NOT_SAME;
      case LESS -> IrBinaryOperator.LESS;
      case LESS_OR_EQUAL -> IrBinaryOperator.LESS_OR_EQUAL;
      case GREATER -> IrBinaryOperator.GREATER;
      case GREATER_OR_EQUAL -> IrBinaryOperator.GREATER_OR_EQUAL;
      case PLUS, NEGATE, NOT, COMPLEMENT, INCREMENT, DECREMENT, UNSIGNED_SHIFT_RIGHT ->
          throw new IllegalArgumentException("the IR has no binary " + operator);
    };
  }
}
