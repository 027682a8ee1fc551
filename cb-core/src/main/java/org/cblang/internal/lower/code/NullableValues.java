package org.cblang.internal.lower.code;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.bound.BoundBinary;
import org.cblang.internal.bound.BoundCoalesce;
import org.cblang.internal.bound.BoundConditionalAccess;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundUnary;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.values.Boxes;
import org.cblang.internal.lower.values.Invocations;
import org.cblang.internal.lower.values.Operators;
import org.cblang.internal.lower.values.References;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.TypeFacts;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrConditional;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;

/**
 * Lowers what tests for null on the way: {@code ?.}, {@code ??} and lifted operators (standard,
 * 12.4.8).
 */
final class NullableValues {
  private final FunctionLowering function;
  private final ProgramContext program;
  private final List<IrStatement> setup = new ArrayList<>(2);

  NullableValues(FunctionLowering function) {
    this.function = function;
    this.program = function.program;
  }

  IrExpression access(BoundConditionalAccess node) {
    IrExpression present = test(node.receiver(), node.present());
    if (node.type() == BuiltinType.VOID) {
      return Ir.after(
          setup,
          Ir.chooseEffect(present, function.effect(node.whenNotNull()), Ir.nothing(node.span())));
    }
    Type type = function.erase(node.type());
    return Ir.after(
        setup,
        new IrConditional(
            node.span(),
            type,
            present,
            function.value(node.whenNotNull()),
            Ir.zero(node.span(), type)));
  }

  IrExpression coalesce(BoundCoalesce node) {
    IrExpression present = test(node.left(), node.present());
    return Ir.after(
        setup,
        new IrConditional(
            node.span(),
            function.erase(node.type()),
            present,
            function.value(node.whenNotNull()),
            function.value(node.right())));
  }

  private IrExpression test(BoundExpression operand, Variable present) {
    IrExpression kept = Ir.keep(function.value(operand), setup);
    function.variables.alias(present, Boxes.fromErased(program, kept, present.type()));
    return hasValue(kept);
  }

  IrExpression lift(BoundUnary node) {
    Type type = TypeFacts.withoutNullable(node.operand().type());
    IrExpression operand = Ir.keepBriefly(function.value(node.operand()), setup);
    IrExpression result =
        Operators.unary(
            program,
            node.span(),
            node.operator(),
            type,
            Boxes.fromErased(program, operand, type),
            node.overflow());
    return Ir.after(setup, orNull(Ir.notNull(operand), result, node.type()));
  }

  IrExpression lift(BoundBinary node) {
    Span span = node.span();
    Operator operator = node.operator();
    Type leftType = TypeFacts.withoutNullable(node.left().type());
    IrExpression left = Ir.keep(function.value(node.left()), setup);
    IrExpression right = Ir.keepBriefly(function.value(node.right()), setup);
    IrExpression a = Boxes.fromErased(program, left, leftType);
    IrExpression b =
        Boxes.fromErased(program, right, TypeFacts.withoutNullable(node.right().type()));
    MethodInstance method = node.method();
    IrExpression result =
        method == null
            ? Operators.binary(program, span, a, operator, b, leftType, node.overflow())
            : callOperator(span, method, List.of(a, b));
    IrExpression both = Ir.and(hasValue(left), hasValue(right));
    if (operator.isEquality()) {
      IrBinaryOperator same =
          operator == Operator.EQUAL ? IrBinaryOperator.EQUAL : IrBinaryOperator.NOT_EQUAL;
      return Ir.after(
          setup,
          Ir.choose(
              BuiltinType.BOOL, both, result, Ir.compare(hasValue(left), same, hasValue(right))));
    }
    if (operator.isOrdering()) {
      return Ir.after(setup, Ir.and(both, result));
    }
    IrExpression lifted = orNull(both, result, node.type());
    if (method == null && leftType == BuiltinType.BOOL && operator != Operator.XOR) {
      // One false operand decides '&', and one true operand '|', even beside null (standard,
      // 12.13.5).
      boolean decisive = operator == Operator.OR;
      IrExpression decided =
          Ir.or(
              Ir.and(hasValue(left), decisive ? a : Ir.not(a)),
              Ir.and(hasValue(right), decisive ? b : Ir.not(b)));
      lifted =
          Ir.choose(
              lifted.type(),
              decided,
              Boxes.toErased(program, Ir.bool(span, decisive), leftType, lifted.type()),
              lifted);
    }
    return Ir.after(setup, lifted);
  }

  private IrExpression callOperator(Span span, MethodInstance method, List<IrExpression> operands) {
    List<IrExpression> arguments = new ArrayList<>(operands);
    for (int i = 0; i < arguments.size(); i++) {
      if (method.method().parameters().get(i).refKind() != RefKind.NONE) {
        arguments.set(i, References.newCell(program, arguments.get(i), method.parameterType(i)));
      }
    }
    return Boxes.fromErased(
        program,
        Invocations.call(function.frame, span, null, method, arguments, false),
        method.resultType());
  }

  private static IrExpression hasValue(IrExpression operand) {
    return operand.type().isReference() ? Ir.notNull(operand) : Ir.bool(operand.span(), true);
  }

  private IrExpression orNull(IrExpression condition, IrExpression result, Type nullable) {
    Type box = function.erase(nullable);
    return Ir.choose(
        box,
        condition,
        Boxes.toErased(program, result, TypeFacts.withoutNullable(nullable), box),
        Ir.zero(result.span(), box));
  }
}
