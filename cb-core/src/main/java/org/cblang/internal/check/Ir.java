package org.cblang.internal.check;

import java.util.Arrays;
import java.util.List;
import org.cblang.internal.types.Primitives;
import org.cblang.ir.IrBinary;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrEvaluate;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrLabel;
import org.cblang.ir.IrLoop;
import org.cblang.ir.IrSequence;
import org.cblang.ir.IrSetLocal;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrThis;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Shorthands for the IR that the checker builds most. */
final class Ir {
  private Ir() {}

  /** Stands for an expression whose error has been reported. */
  static IrExpression error(Span span) {
    return new IrConstant(span, BuiltinType.ERROR, null);
  }

  static boolean isError(IrExpression value) {
    return value.type() == BuiltinType.ERROR;
  }

  static boolean anyError(List<IrExpression> values) {
    for (int i = 0; i < values.size(); i++) {
      if (isError(values.get(i))) {
        return true;
      }
    }
    return false;
  }

  static IrConstant integer(Span span, int value) {
    return new IrConstant(span, BuiltinType.INT, value);
  }

  static IrConstant zero(Span span, Type type) {
    return new IrConstant(span, type, Primitives.defaultValue(type));
  }

  static boolean isConstant(@Nullable IrExpression value, Object expected) {
    return value instanceof IrConstant constant && expected.equals(constant.value());
  }

  static IrExpression get(Span span, LocalSymbol local) {
    return new IrGetLocal(span, local);
  }

  static IrStatement set(LocalSymbol local, IrExpression value) {
    return run(new IrSetLocal(value.span(), local, value));
  }

  static IrStatement run(IrExpression expression) {
    return new IrEvaluate(expression.span(), expression);
  }

  static IrBlock block(IrStatement statement) {
    return statement instanceof IrBlock block
        ? block
        : new IrBlock(statement.span(), List.of(statement));
  }

  static IrStatement nothing(Span span) {
    return new IrBlock(span, List.of());
  }

  static IrExpression callStatic(Span span, MethodSymbol method, IrExpression... arguments) {
    return new IrCall(span, null, method, Arrays.asList(arguments), false);
  }

  /** Evaluates a value once, in {@code setup}, and returns an expression that repeats it. */
  static IrExpression keep(IrExpression value, List<IrStatement> setup) {
    if (value instanceof IrConstant || value instanceof IrThis) {
      return value;
    }
    LocalSymbol temporary = LocalSymbol.temporary(value.type());
    setup.add(new IrDeclare(value.span(), temporary, value));
    return get(value.span(), temporary);
  }

  static IrExpression after(List<IrStatement> setup, IrExpression result) {
    return setup.isEmpty() || isError(result)
        ? result
        : new IrSequence(result.span(), setup, result);
  }

  /** Returns a loop that runs {@code body} with {@code index} going from 0 to below a length. */
  static IrStatement countTo(LocalSymbol index, IrExpression length, IrLabel label, IrBlock body) {
    Span span = length.span();
    IrExpression test =
        new IrBinary(span, BuiltinType.BOOL, get(span, index), IrBinaryOperator.LESS, length);
    IrExpression next =
        new IrBinary(
            span, BuiltinType.INT, get(span, index), IrBinaryOperator.ADD, integer(span, 1));
    IrStatement loop = new IrLoop(span, label, test, body, block(set(index, next)), false);
    return new IrBlock(span, List.of(new IrDeclare(span, index, integer(span, 0)), loop));
  }
}
