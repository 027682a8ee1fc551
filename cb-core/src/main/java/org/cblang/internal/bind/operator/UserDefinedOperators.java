package org.cblang.internal.bind.operator;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.Steps;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bound.BoundArgument;
import org.cblang.internal.bound.BoundBinary;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundConditional;
import org.cblang.internal.bound.BoundConditionalAccess;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.Overflow;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Operator;
import org.cblang.internal.resolve.OperatorSignature;
import org.cblang.source.Span;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Applies an operator that a method declares, to operands that have been converted for it. */
final class UserDefinedOperators {
  private UserDefinedOperators() {}

  static BoundExpression unary(
      Binder binder,
      Span span,
      OperatorSignature signature,
      MethodInstance method,
      BoundExpression operand) {
    if (!signature.isLifted()) {
      return call(span, method, operand);
    }
    Variable present = Variable.temporary(method.parameterType(0), span);
    return new BoundConditionalAccess(
        span,
        signature.result(),
        operand,
        present,
        new Converter(binder).coerce(call(span, method, present.at(span)), signature.result()));
  }

  /** Returns null for an {@code &&} or {@code ||} that the type's operators cannot make. */
  static @Nullable BoundExpression binary(
      Binder binder,
      Span span,
      OperatorSignature signature,
      MethodInstance method,
      BoundExpression left,
      BoundExpression right,
      Overflow overflow) {
    Operator operator = signature.operator();
    if (operator.isShortCircuit()) {
      return shortCircuit(binder, span, operator, method, left, right);
    }
    return signature.isLifted()
        ? new BoundBinary(span, signature.result(), left, operator, right, overflow, method)
        : call(span, method, left, right);
  }

  /** {@code x && y} is {@code false(x) ? x : x & y} (standard, 12.14.3). */
  private static @Nullable BoundExpression shortCircuit(
      Binder binder,
      Span span,
      Operator operator,
      MethodInstance method,
      BoundExpression left,
      BoundExpression right) {
    Steps steps = new Steps();
    BoundExpression first = steps.keep(left);
    BoundExpression decides =
        new Values(binder)
            .truthTest(
                first,
                operator == Operator.AND_ALSO ? Operator.FALSE_METHOD : Operator.TRUE_METHOD);
    Type type = method.resultType();
    return decides == null || !type.equals(left.type()) || !type.equals(right.type())
        ? null
        : steps.before(
            new BoundConditional(span, type, decides, first, call(span, method, first, right)));
  }

  private static BoundExpression call(
      Span span, MethodInstance operator, BoundExpression... operands) {
    List<BoundArgument> arguments = new ArrayList<>(operands.length);
    for (int i = 0; i < operands.length; i++) {
      arguments.add(
          new BoundArgument(
              operands[i].span(), i, operator.method().parameters().get(i).refKind(), operands[i]));
    }
    return new BoundCall(span, operator.resultType(), null, operator, arguments, false);
  }
}
